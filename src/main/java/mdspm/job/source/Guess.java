package mdspm.job.source;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import mdspm.Ids;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.Numbers;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.io.Parts;
import mdspm.problem.Guesses;
import org.jspecify.annotations.Nullable;

/**
 * An initial guess, for a problem of any size.
 *
 * @param parameter the value, seed or mode, if the type has one
 * @param length the length of the vector in {@code file}, else 0
 * @param part names that vector, if the file has parts
 */
public record Guess(
    String type,
    @Nullable Double parameter,
    @Nullable FileRef file,
    int length,
    @Nullable String part)
    implements Serializable {

  public static final Guess RAMP = new Guess("ramp", null, null, 0, null);

  private static final Map<String, BiFunction<Entry, FileChecker, SweptValues<Guess>>> TYPES =
      new LinkedHashMap<>();

  static {
    TYPES.put("ramp", (entry, files) -> SweptValues.only(RAMP));
    TYPES.put("zero", (entry, files) -> SweptValues.only(new Guess("zero", null, null, 0, null)));
    TYPES.put("constant", (entry, files) -> with("constant", entry.field("value"), Numbers.ANY));
    TYPES.put(
        "random", (entry, files) -> with("random", entry.field("seed").or("1"), Numbers.SEED));
    TYPES.put("sine", (entry, files) -> with("sine", entry.field("mode").or("1"), Numbers.COUNT));
    TYPES.put(
        "file",
        (entry, files) ->
            SweptValues.of(files.guesses(entry.field("path")))
                .map(x -> new Guess("file", null, x.ref().file(), x.shape().length(), x.part())));
  }

  public static SweptValues<Guess> read(Entry entry, FileChecker files) {
    return entry.byType(TYPES, reader -> reader.apply(entry, files));
  }

  private static SweptValues<Guess> with(String type, Field parameter, Numbers kind) {
    return parameter.doubles(kind).map(value -> new Guess(type, value, null, 0, null));
  }

  /** As {@link Source#picks}. */
  public List<String> picks() {
    return file == null || part == null
        ? List.of()
        : List.of(Parts.describePick(file.fileName(), "guess", part));
  }

  /** Says why this guess cannot start a problem of order n. */
  public Optional<String> obstacle(int n) {
    return file == null || length == n
        ? Optional.empty()
        : Optional.of("the guess " + file.fileName() + " has length " + length + ", but n = " + n);
  }

  public double[] vector(int n, FileRef.Opener opener) {
    double value = parameter == null ? 0 : parameter;
    return switch (type) {
      case "ramp" -> Guesses.ramp(n);
      case "zero", "constant" -> Guesses.constant(n, value);
      case "random" -> Guesses.random(n, (long) value);
      case "sine" -> Guesses.sine(n, (int) value);
      case "file" -> new VectorRef(Objects.requireNonNull(file), null).read(opener, n);
      default -> throw new IllegalStateException("no vector for " + this);
    };
  }

  public long id() {
    return Ids.of(type, parameter, file == null ? null : file.sha256());
  }
}
