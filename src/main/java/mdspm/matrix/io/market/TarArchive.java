package mdspm.matrix.io.market;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdspm.InputFile;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.FileNames;
import mdspm.matrix.io.Gzip;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.MatrixStream;
import mdspm.matrix.io.Parts;
import mdspm.matrix.io.VectorShape;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** A tar archive, such as a download from SuiteSparse. It is streamed, and never unpacked. */
public record TarArchive(InputFile input, List<String> members) implements MatrixFile {
  private static final int MAX_NAME = 1024;

  /** The library holds an entry's headers whole, and compression can make them of any size. */
  private static final int MAX_HEADER_BYTES = 1 << 20;

  public static TarArchive list(InputFile file) throws IOException {
    List<String> members = new ArrayList<>();
    try (InputStream bytes = Gzip.open(file)) {
      Entries entries = new Entries(bytes);
      while (entries.next()) {
        Parts.add(file, members, entries.name);
      }
      // The checksum of gzip comes last.
      bytes.transferTo(OutputStream.nullOutputStream());
    }
    return new TarArchive(file, List.copyOf(members));
  }

  /** A cursor over the ordinary files of an archive. */
  private static final class Entries {
    private final BoundedInputStream counted;
    private final TarArchiveInputStream tar;
    private long allowed = MAX_HEADER_BYTES;
    private String name = "";

    Entries(InputStream bytes) throws IOException {
      counted = BoundedInputStream.builder().setInputStream(bytes).setAfterRead(this::check).get();
      tar = new TarArchiveInputStream(counted, UTF_8.name());
    }

    private void check(int justRead) {
      if (counted.getCount() > allowed) {
        throw new IllegalArgumentException("a header in the archive is above 1 MiB");
      }
    }

    boolean next() throws IOException {
      try {
        for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
          allowed = counted.getCount() + entry.getSize() + MAX_HEADER_BYTES;
          name = entry.getName().replaceFirst("^\\./", "");
          boolean isOrdinary =
              entry.isFile() && !entry.isSymbolicLink() && !entry.isLink() && !entry.isSparse();
          // macOS adds a hidden file beside each one.
          if (isOrdinary
              && name.length() <= MAX_NAME
              && !FileNames.fileName(name).startsWith(".")) {
            return true;
          }
        }
        return false;
      } catch (IllegalArgumentException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  private InputFile member(String name) {
    return new InputFile(input.name() + "/" + name, () -> open(name));
  }

  private InputStream open(String member) throws IOException {
    InputStream bytes = Gzip.open(input);
    try {
      Entries entries = new Entries(bytes);
      while (entries.next()) {
        if (entries.name.equals(member)) {
          return entries.tar;
        }
      }
      throw new FileNotFoundException(member);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /** SuiteSparse has NAME/NAME.mtx, beside companions whose names begin with NAME_. */
  private List<String> matrices() {
    List<String> all =
        members.stream().filter(name -> name.matches("(?i).*\\.mtx(\\.gz)?")).toList();
    List<String> named =
        all.stream().filter(name -> name.matches("(.*/)?([^/]+)/\\2\\.mtx(\\.gz)?")).toList();
    if (!named.isEmpty()) {
      return named;
    }
    return all.stream()
        .filter(name -> FileNames.namesakes(name).noneMatch(other -> all.contains(other + ".mtx")))
        .toList();
  }

  @Override
  public MatrixStream openMatrix() throws IOException {
    return MarketStream.open(member(only(matrices(), "NAME/NAME.mtx or one .mtx file")));
  }

  @Override
  public Optional<String> findPart(String template) {
    return matrices().stream()
        .limit(1)
        .map(matrix -> FileNames.folder(matrix) + FileNames.expand(template, matrix))
        .filter(members::contains)
        .findFirst();
  }

  @Override
  public VectorShape scanVector(@Nullable String part, EntryConsumer sink) throws IOException {
    return TextVector.scan(member(part == null ? only(members, "one vector") : part), sink);
  }

  private String only(List<String> candidates, String wanted) {
    return Parts.only(input, candidates, members, wanted);
  }
}
