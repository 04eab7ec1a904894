package mdspm.job.source;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.SweptValues;
import mdspm.model.Family.Trait;

/**
 * What makes b for a source that has none of its own: A times a solution, or a vector itself.
 *
 * @param isSolution whether the vector is the solution, and not b
 */
public record Forcing(Guess vector, boolean isSolution) implements Serializable {
  static final Forcing ONES = new Forcing(Guess.ONES, true);

  /**
   * Reads the keys {@code solution} and {@code rhs}. A problem from a file pairs the paths of
   * {@code rhs} with its matrices itself.
   */
  static SweptValues<Forcing> read(Entry entry, String type, FileChecker files) {
    Field solution = entry.field("solution");
    Field rhs = entry.field("rhs");
    boolean hasLoad = type.equals("pde") && entry.has("f");
    boolean isFile = type.equals(FileSource.TYPE);
    if (solution.isPresent()) {
      String other =
          rhs.isPresent()
              ? "rhs"
              : hasLoad ? "f" : isFile && entry.has("rhs_variable") ? "rhs_variable" : "";
      if (!other.isEmpty()) {
        solution.refuse(
            "b is A times the solution, so give either this or " + other + ", not both");
      }
      return vectors(solution.items(), files, true).map(vector -> new Forcing(vector, true));
    }
    if (rhs.isPresent() && hasLoad) {
      rhs.refuse("f is the right-hand side already, so give either this or f, not both");
    }
    List<SweptValues<Guess>> vectors = new ArrayList<>();
    for (Field item : rhs.isPresent() ? rhs.items() : List.<Field>of()) {
      if (item.isRange()) {
        vectors.add(vectors(List.of(item), files, false));
      } else if (!isFile && !refusesBareFormula(item, files)) {
        vectors.add(Guess.fromFiles(item, files));
      }
    }
    return vectors.isEmpty()
        ? SweptValues.only(ONES)
        : SweptValues.concat(vectors).map(vector -> new Forcing(vector, false));
  }

  /** Text is a path, so a word such as "normal" gets advice unless there is such a file. */
  static boolean refusesBareFormula(Field item, FileChecker files) {
    Optional<String> word =
        Guess.formulas(false).stream()
            .filter(item::says)
            .filter(name -> !files.exists(name))
            .findFirst();
    word.ifPresent(
        name ->
            item.refuse(
                "text is a path here, and there is no such file; write {type: " + name + "}"));
    return word.isPresent();
  }

  private static SweptValues<Guess> vectors(
      List<Field> items, FileChecker files, boolean mayBeOnes) {
    return SweptValues.concat(
        items.stream()
            .flatMap(item -> item.entry("type").stream())
            .map(one -> Guess.read(one, files, mayBeOnes))
            .toList());
  }

  /** Returns its key in a job, which is also its column. */
  String key() {
    return isSolution ? "solution" : "rhs";
  }

  String role() {
    return isSolution ? "solution" : "right-hand side";
  }

  /** Returns what it adds to the name of a family. */
  Trait trait() {
    return Trait.vector(isSolution, vector.label(), vector.unseededLabel());
  }
}
