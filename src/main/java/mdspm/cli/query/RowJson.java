package mdspm.cli.query;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdspm.model.Json;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.jspecify.annotations.Nullable;

/** Spark's rows as plain Java values, and those as JSON. */
public final class RowJson {

  private RowJson() {}

  public static String object(Row row) {
    return Json.write(fields(row));
  }

  /** A name that a query uses twice gets a number, so that no column is lost. */
  private static Map<String, @Nullable Object> fields(Row row) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    String[] names = row.schema().fieldNames();
    for (int k = 0; k < names.length; k++) {
      fields.put(fields.containsKey(names[k]) ? names[k] + "_" + (k + 1) : names[k], plain(row, k));
    }
    return fields;
  }

  public static @Nullable Object plain(Row row, int column) {
    return plain(row.get(column), row.schema().fields()[column].dataType());
  }

  private static @Nullable Object plain(@Nullable Object value, DataType type) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Row struct) {
      return fields(struct);
    }
    // A row of one value converts Scala's collections, whose classes differ between versions.
    if (type instanceof ArrayType array) {
      List<@Nullable Object> items = new ArrayList<>();
      RowFactory.create(value)
          .getList(0)
          .forEach(item -> items.add(plain(item, array.elementType())));
      return items;
    }
    if (type instanceof MapType map) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      RowFactory.create(value)
          .getJavaMap(0)
          .forEach((key, item) -> entries.put(String.valueOf(key), plain(item, map.valueType())));
      return entries;
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
  }
}
