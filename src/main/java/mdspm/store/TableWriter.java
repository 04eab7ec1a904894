package mdspm.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.HexFormat;
import java.util.UUID;
import mdspm.store.schema.Column;
import mdspm.store.schema.RowFormat;
import mdspm.store.schema.Table;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one {@link DataFile}. Spark's own writers commit by renaming folders, which object stores
 * cannot do atomically, and only at the end of a job.
 */
public final class TableWriter implements Closeable {
  /** Small, because a row group is held in memory while it is written and while it is read. */
  private static final long ROW_GROUP_BYTES = 16 << 20;

  private final ResultFolder folder;
  private final Table table;
  private final PendingFile pending;
  private final ParquetWriter<@Nullable Object[]> parquet;

  public TableWriter(ResultFolder folder, Table table) throws IOException {
    this.folder = folder;
    this.table = table;
    pending = new PendingFile(folder);
    Builder builder =
        new Builder(new PendingOutput(pending), table)
            .withConf(folder.fileSystems().configuration())
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .withRowGroupSize(ROW_GROUP_BYTES);
    if (table == Table.HISTORY) {
      // Measured values never repeat, so building a dictionary of them is wasted time.
      table.columns().stream()
          .filter(column -> column.type() == Column.Type.DOUBLE)
          .forEach(column -> builder.withDictionaryEncoding(column.name(), false));
    }
    parquet = builder.build();
  }

  public static String newBatch() {
    UUID random = UUID.randomUUID();
    return HexFormat.of()
        .toHexDigits(random.getMostSignificantBits() ^ random.getLeastSignificantBits());
  }

  /** Takes the values in the order of {@link Table#columns}. */
  public void write(@Nullable Object[] row) throws IOException {
    if (row.length != table.columns().size()) {
      throw new IllegalArgumentException(row.length + " values for the table " + table.folder());
    }
    parquet.write(row);
  }

  /** Makes the file visible, and returns its name in a manifest. */
  public String finish(DataFile.Area area, String batch, int part) throws IOException {
    parquet.close();
    Path target =
        new Path(area.folder(folder.root(), table), DataFile.name(batch, part, pending.checksum()));
    pending.finishAs(target);
    return DataFile.key(table, target);
  }

  /** Without {@link #finish}, this leaves a draft that the next sweep clears away. */
  @Override
  public void close() throws IOException {
    pending.close();
  }

  private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
    private final Table table;

    Builder(OutputFile file, Table table) {
      super(file);
      this.table = table;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // The newer overload is missing from Spark 3.5's Parquet.
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration configuration) {
      return new RowFormat(table);
    }
  }

  private record PendingOutput(PendingFile pending) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return pending;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return pending;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
