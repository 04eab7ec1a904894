package mdspm.sweep.worker;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import mdspm.solver.tuning.Search;
import mdspm.solver.tuning.Trial;
import mdspm.text.Decimals;

/**
 * The columns that hold JSON. Spark's map and array types would break users' SELECT DISTINCT * and
 * their exports to CSV. Jackson's trees fail in the mix of versions that Maven gives Spark 3.5.
 */
final class JsonColumns {
  private static final JsonFactory FACTORY = new JsonFactory();

  private interface Content {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonColumns() {}

  /** Takes numbers and words. */
  static String object(Map<String, ?> values) {
    return text(
        json -> {
          json.writeStartObject();
          for (Map.Entry<String, ?> entry : values.entrySet()) {
            json.writeObjectField(
                entry.getKey(),
                entry.getValue() instanceof Double real ? shortest(real) : entry.getValue());
          }
          json.writeEndObject();
        });
  }

  static String trials(Search search) {
    return text(
        json -> {
          json.writeStartArray();
          for (Trial trial : search.trials()) {
            write(search.keys(), trial, json);
          }
          json.writeEndArray();
        });
  }

  private static void write(List<String> keys, Trial trial, JsonGenerator json) throws IOException {
    boolean isEstimated =
        !trial.isSolved() && trial.outlook() > trial.updates() && trial.outlook() < Long.MAX_VALUE;
    json.writeStartObject();
    json.writeNumberField("value", shortest(trial.value()));
    json.writeNumberField("updates", trial.spent());
    json.writeBooleanField("solved", trial.isSolved());
    json.writeObjectField("needed", trial.isSolved() ? Long.valueOf(trial.updates()) : null);
    json.writeObjectField(
        "outlook", isEstimated ? Long.valueOf(Math.round(trial.outlook())) : null);
    json.writeStringField("key", keys.get(trial.place()));
    if (keys.size() > 1) {
      json.writeNumberField("other_value", shortest(trial.values().get(1 - trial.place())));
    }
    json.writeEndObject();
  }

  private static BigDecimal shortest(double value) {
    return new BigDecimal(Decimals.shortest(value));
  }

  private static String text(Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
