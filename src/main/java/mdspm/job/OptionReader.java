package mdspm.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mdspm.BadInputException;
import mdspm.job.source.Guess;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Faults;
import mdspm.job.yaml.SweptValues;
import mdspm.model.Setting;
import mdspm.solver.Stop;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import mdspm.text.Text;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Reads command-line options by the rules of the job keys that they are named after. */
public final class OptionReader {
  private OptionReader() {}

  public static Setting setting(Map<String, String> keys) {
    return read(keys, SettingReader::read);
  }

  /** Finds a method, or says why it is not there. */
  public static Registration method(String name) {
    try {
      return SettingReader.find(name, Registry.all());
    } catch (IllegalArgumentException unknown) {
      throw new BadInputException("--method: " + unknown.getMessage());
    }
  }

  /**
   * Reads a vector that is spelled as in a job or in the tables, such as "normal seed=2". Returns
   * nothing if the text begins with no formula's name.
   */
  public static Optional<Guess> formula(String text, String option, boolean mayBeOnes) {
    List<String> words =
        List.of(
            text.strip()
                .replaceAll("^\\{(.*:.*)}$", "$1")
                .strip()
                .replaceAll("\\s*[:=]\\s*", "=")
                .split("[,\\s]+"));
    Map<String, String> keys = new LinkedHashMap<>();
    for (String word : words) {
      int sign = word.indexOf('=');
      keys.putIfAbsent(
          sign >= 0 ? word.substring(0, sign) : keys.isEmpty() ? "type" : word,
          word.substring(sign + 1));
    }
    if (!Guess.formulas(mayBeOnes).contains(Text.lower(keys.getOrDefault("type", "")))) {
      return Optional.empty();
    }
    try {
      return Optional.of(read(keys, entry -> Guess.readFormula(entry, mayBeOnes)));
    } catch (BadInputException e) {
      throw new BadInputException(
          "%s: %s is none of ramp, zero, 'constant value=V', 'random seed=N', 'normal seed=N' and 'sine mode=K'"
              .formatted(option, Text.quote(text)));
    }
  }

  public static Stop stop(Map<String, String> keys) {
    return read(keys, Stops::read);
  }

  private static <T> T read(Map<String, String> keys, Function<Entry, SweptValues<T>> reader) {
    Faults faults = Faults.ofOptions();
    List<NodeTuple> tuples =
        keys.entrySet().stream()
            .map(key -> new NodeTuple(scalar(key.getKey()), scalar(key.getValue())))
            .toList();
    SweptValues<T> choices = reader.apply(new Entry(scalar(""), tuples, faults));
    faults.throwIfAny();
    T value = choices.at().apply(0);
    // Values that do not go together show only once they are combined.
    faults.throwIfAny();
    return value;
  }

  private static ScalarNode scalar(String text) {
    return new ScalarNode(Tag.STR, text, ScalarStyle.PLAIN);
  }
}
