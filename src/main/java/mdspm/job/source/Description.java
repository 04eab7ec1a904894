package mdspm.job.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mdspm.model.Family.Trait;
import mdspm.text.Decimals;

/**
 * What the tables say of a source.
 *
 * @param type the word after {@code type:} in a job file
 * @param label the problem's, when the job gives it no name
 * @param traits what sets it apart from others of its label, other than its size
 * @param parameters for the column of that name; the report offers each number as an axis
 * @param columns its values for those columns of {@code runs} that only some types of problem fill
 */
public record Description(
    String type,
    String label,
    List<Trait> traits,
    Map<String, ?> parameters,
    Map<String, Object> columns) {
  /** Tells whether the source brings a right-hand side, as a load or from a file. */
  boolean hasOwnRhs() {
    return columns.containsKey("load") || columns.containsKey("rhs");
  }

  /** Returns a trait such as p=1 for each value, in the order of the map. */
  static List<Trait> assignments(Map<String, ?> values) {
    List<Trait> traits = new ArrayList<>();
    values.forEach(
        (key, value) ->
            traits.add(
                value instanceof String word
                    ? Trait.word(key + "=" + word)
                    : Trait.number(
                        key,
                        value instanceof Double real
                            ? Decimals.shortest(real)
                            : value.toString())));
    return traits;
  }
}
