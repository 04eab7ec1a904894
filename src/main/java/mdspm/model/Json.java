package mdspm.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * JSON, by the Jackson that comes with Spark. Columns hold it since Spark's map and array types
 * would break users' SELECT DISTINCT * and their exports to CSV.
 */
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING);

  private Json() {}

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> T read(String json, TypeReference<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads one object, whose fields keep their order. Null stands for an empty one. */
  public static Map<String, Object> fields(@Nullable String object) {
    return read(object == null ? "{}" : object, new TypeReference<>() {});
  }

  /**
   * Returns the fields with each real number in its shortest form, which no Java version changes.
   */
  public static Map<String, Object> shortest(Map<String, ?> fields) {
    Map<String, Object> spelled = new LinkedHashMap<>();
    fields.forEach(
        (key, value) ->
            spelled.put(
                key,
                value instanceof Double real ? new BigDecimal(Decimals.shortest(real)) : value));
    return spelled;
  }
}
