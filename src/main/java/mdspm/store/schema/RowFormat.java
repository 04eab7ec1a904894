package mdspm.store.schema;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/**
 * Turns rows into Parquet records. A number that is not finite becomes null. Text may also come as
 * UTF-8 and a time as microseconds, which is how Spark holds them.
 */
public final class RowFormat extends WriteSupport<@Nullable Object[]> {
  private final Table table;
  private @Nullable RecordConsumer consumer;

  public RowFormat(Table table) {
    this.table = table;
  }

  public static MessageType schema(String name, List<Column> columns) {
    return new MessageType(name, columns.stream().map(RowFormat::typeOf).toList());
  }

  private static Type typeOf(Column column) {
    var type =
        switch (column.type()) {
          case STRING ->
              Types.optional(PrimitiveTypeName.BINARY).as(LogicalTypeAnnotation.stringType());
          case INT -> Types.optional(PrimitiveTypeName.INT32);
          case BIGINT -> Types.optional(PrimitiveTypeName.INT64);
          case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE);
          case BOOLEAN -> Types.optional(PrimitiveTypeName.BOOLEAN);
          case TIMESTAMP ->
              Types.optional(PrimitiveTypeName.INT64)
                  .as(
                      LogicalTypeAnnotation.timestampType(
                          true, LogicalTypeAnnotation.TimeUnit.MICROS));
        };
    return type.named(column.name());
  }

  @Override
  @SuppressWarnings("deprecation") // The newer overload is missing from Spark 3.5's Parquet.
  public WriteContext init(Configuration configuration) {
    return new WriteContext(schema(table.folder(), table.columns()), Map.of());
  }

  @Override
  public void prepareForWrite(RecordConsumer recordConsumer) {
    consumer = recordConsumer;
  }

  @Override
  public void write(@Nullable Object[] row) {
    RecordConsumer out = Objects.requireNonNull(consumer);
    out.startMessage();
    for (int k = 0; k < row.length; k++) {
      Object value = row[k];
      if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
        continue;
      }
      Column column = table.columns().get(k);
      out.startField(column.name(), k);
      switch (column.type()) {
        case STRING -> out.addBinary(Binary.fromConstantByteArray(utf8(value)));
        case INT -> out.addInteger((Integer) value);
        case BIGINT -> out.addLong((Long) value);
        case DOUBLE -> out.addDouble((Double) value);
        case BOOLEAN -> out.addBoolean((Boolean) value);
        case TIMESTAMP -> out.addLong(micros(value));
      }
      out.endField(column.name(), k);
    }
    out.endMessage();
  }

  private static byte[] utf8(Object text) {
    return text instanceof byte[] bytes ? bytes : ((String) text).getBytes(StandardCharsets.UTF_8);
  }

  private static long micros(Object time) {
    return time instanceof Instant instant
        ? 1_000_000 * instant.getEpochSecond() + instant.getNano() / 1000
        : (Long) time;
  }
}
