package mdspm.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.Requests;
import mdspm.store.schema.Column;
import mdspm.store.schema.RowFormat;
import mdspm.store.schema.StoredRow;
import mdspm.store.schema.Table;
import org.apache.hadoop.fs.FSError;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.ColumnReadStore;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Reads one {@link DataFile} without Spark. A small one takes a single request. */
public final class TableReader {
  /** A file up to this size is fetched whole. */
  public static final int SMALL_BYTES = 512 << 10;

  private final FileSystems fileSystems;
  private final DataFile file;
  private final byte @Nullable [] fetched;

  public TableReader(FileSystems fileSystems, DataFile file) throws IOException {
    this.fileSystems = fileSystems;
    this.file = file;
    try (InputStream in =
        file.bytes() > SMALL_BYTES ? null : fileSystems.openWhole(file.status())) {
      fetched = in == null ? null : in.readAllBytes();
    } catch (IOException | FSError e) {
      throw unreadable(e);
    }
  }

  private IOException unreadable(Throwable cause) {
    return new IOException("cannot read " + file.path(), cause);
  }

  public DataFile file() {
    return file;
  }

  boolean isIntact() throws IOException {
    CRC32C checksum = new CRC32C();
    try (InputStream in =
        fetched == null
            ? fileSystems.openWhole(file.status())
            : new ByteArrayInputStream(fetched)) {
      new CheckedInputStream(in, checksum).transferTo(OutputStream.nullOutputStream());
    } catch (IOException | FSError e) {
      throw unreadable(e);
    }
    return file.hasChecksum(checksum.getValue());
  }

  long rows() throws IOException {
    try (ParquetFileReader parquet = open()) {
      return parquet.getRecordCount();
    } catch (IOException | FSError e) {
      throw unreadable(e);
    }
  }

  /** Reads these columns of all of a folder's runs. Several threads may call back at once. */
  public static void readRuns(
      FolderSnapshot snapshot, Collection<String> columns, Consumer<StoredRow> rows)
      throws IOException {
    Requests.forEach(
        snapshot.files(Table.RUNS),
        file -> new TableReader(snapshot.folder().fileSystems(), file).readNamed(columns, rows));
  }

  /** Hands over some columns of each row, by name. */
  public void readNamed(Collection<String> names, Consumer<StoredRow> rows) throws IOException {
    List<Column> columns =
        file.table().columns().stream().filter(column -> names.contains(column.name())).toList();
    StoredRow row = new StoredRow(columns.stream().map(Column::name).toList());
    read(columns, values -> rows.accept(row.holding(values)));
  }

  /** Hands over each row in one reused array. A column that an older file lacks is null. */
  public void read(List<Column> columns, Consumer<@Nullable Object[]> rows) throws IOException {
    try (ParquetFileReader parquet = open()) {
      MessageType stored = parquet.getFileMetaData().getSchema();
      List<Column> present =
          columns.stream().filter(column -> stored.containsField(column.name())).toList();
      MessageType wanted = RowFormat.schema(stored.getName(), present);
      parquet.setRequestedSchema(wanted);
      @Nullable Object[] row = new Object[columns.size()];
      for (PageReadStore pages; (pages = parquet.readNextRowGroup()) != null; ) {
        ColumnReadStore store =
            new ColumnReadStoreImpl(
                pages,
                new DummyRecordConverter(wanted).getRootConverter(),
                wanted,
                parquet.getFileMetaData().getCreatedBy());
        List<Cursor> cursors = new ArrayList<>();
        for (Column column : present) {
          ColumnReader values =
              store.getColumnReader(wanted.getColumnDescription(new String[] {column.name()}));
          cursors.add(new Cursor(columns.indexOf(column), column.type(), values));
        }
        for (long k = 0; k < pages.getRowCount(); k++) {
          for (Cursor cursor : cursors) {
            row[cursor.place] = cursor.next();
          }
          rows.accept(row);
        }
      }
    } catch (IOException | FSError | ParquetRuntimeException e) {
      throw unreadable(e);
    }
  }

  private ParquetFileReader open() throws IOException {
    return ParquetFileReader.open(
        new Source(), HadoopReadOptions.builder(fileSystems.configuration()).build());
  }

  /** Walks down one column of a row group. */
  private static final class Cursor {
    private final int place;
    private final Column.Type type;
    private final ColumnReader values;
    private Binary lastBytes = Binary.EMPTY;
    private String lastText = "";

    Cursor(int place, Column.Type type, ColumnReader values) {
      this.place = place;
      this.type = type;
      this.values = values;
    }

    @Nullable Object next() {
      Object value = values.getCurrentDefinitionLevel() == 0 ? null : current();
      values.consume();
      return value;
    }

    private Object current() {
      return switch (type) {
        case STRING -> text(values.getBinary());
        case INT -> values.getInteger();
        case BIGINT -> values.getLong();
        case DOUBLE -> values.getDouble();
        case BOOLEAN -> values.getBoolean();
        case TIMESTAMP -> Instant.EPOCH.plus(values.getLong(), ChronoUnit.MICROS);
      };
    }

    /** Neighbouring rows mostly hold the same text. */
    private String text(Binary bytes) {
      if (!bytes.equals(lastBytes)) {
        lastBytes = bytes.copy();
        lastText = bytes.toStringUsingUTF8();
      }
      return lastText;
    }
  }

  private final class Source implements org.apache.parquet.io.InputFile {
    @Override
    public long getLength() {
      return file.bytes();
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
      return fetched == null
          ? HadoopStreams.wrap(fileSystems.of(file.path()).open(file.path()))
          : seekable(fetched);
    }
  }

  private static SeekableInputStream seekable(byte[] bytes) {
    ByteArrayInputStream in = new ByteArrayInputStream(bytes);
    return new DelegatingSeekableInputStream(in) {
      @Override
      public long getPos() {
        return (long) bytes.length - in.available();
      }

      @Override
      public void seek(long position) throws IOException {
        in.reset();
        in.skipNBytes(position);
      }
    };
  }
}
