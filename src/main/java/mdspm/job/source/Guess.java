package mdspm.job.source;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import mdspm.Ids;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.Numbers;
import mdspm.job.yaml.SweptValues;
import mdspm.matrix.io.Parts;
import mdspm.problem.Guesses;
import mdspm.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A vector for a problem of any size: an initial guess, or a solution or right-hand side that is
 * given like one.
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

  static final Guess ONES = new Guess("ones", null, null, 0, null);

  /** The key of a formula, with its default unless that is null. */
  private record Parameter(String key, @Nullable String fallback, Numbers kind) {}

  private static final String FILE = "file";
  private static final List<String> FORMULAS =
      List.of("ramp", "zero", "constant", "random", "normal", "sine");
  private static final Map<String, Parameter> PARAMETERS =
      Map.of(
          "constant", new Parameter("value", null, Numbers.ANY),
          "random", new Parameter("seed", "1", Numbers.SEED),
          "normal", new Parameter("seed", "1", Numbers.SEED),
          "sine", new Parameter("mode", "1", Numbers.COUNT));

  public static SweptValues<Guess> read(Entry entry, FileChecker files) {
    return read(entry, files, false);
  }

  static SweptValues<Guess> read(Entry entry, FileChecker files, boolean mayBeOnes) {
    List<String> types = new ArrayList<>(formulas(mayBeOnes));
    types.add(FILE);
    return entry.byType(
        types,
        type -> type.equals(FILE) ? fromFiles(entry.field("path"), files) : formula(type, entry));
  }

  /** Reads a vector that needs no file. */
  public static SweptValues<Guess> readFormula(Entry entry, boolean mayBeOnes) {
    return entry.byType(formulas(mayBeOnes), type -> formula(type, entry));
  }

  public static List<String> formulas(boolean withOnes) {
    return withOnes ? Stream.concat(Stream.of(ONES.type), FORMULAS.stream()).toList() : FORMULAS;
  }

  private static SweptValues<Guess> formula(String type, Entry entry) {
    Parameter parameter = PARAMETERS.get(type);
    if (parameter == null) {
      return SweptValues.only(new Guess(type, null, null, 0, null));
    }
    Field field = entry.field(parameter.key());
    return (parameter.fallback() == null ? field : field.or(parameter.fallback()))
        .doubles(parameter.kind())
        .map(value -> new Guess(type, value, null, 0, null));
  }

  static SweptValues<Guess> fromFiles(Field paths, FileChecker files) {
    return SweptValues.of(files.guesses(paths))
        .map(x -> new Guess(FILE, null, x.ref().file(), x.shape().length(), x.part()));
  }

  /** Returns a text such as "normal seed=2", or the name of its file. */
  public String label() {
    Parameter key = PARAMETERS.get(type);
    if (key != null && parameter != null) {
      return type + " " + key.key() + "=" + Decimals.shortest(parameter);
    }
    return file == null ? type : file.fileName();
  }

  String unseededLabel() {
    Parameter key = PARAMETERS.get(type);
    return key != null && key.key().equals("seed") ? type : label();
  }

  /** Says which part of its file is taken in this role, if the file has several. */
  public List<String> picks(String role) {
    return file == null || part == null
        ? List.of()
        : List.of(Parts.describePick(file.fileName(), role, part));
  }

  /** Says why it cannot serve in this role for a problem of order n. */
  public Optional<String> obstacle(String role, int n) {
    return file == null || length == n
        ? Optional.empty()
        : Optional.of(
            "the " + role + " " + file.fileName() + " has length " + length + ", but n = " + n);
  }

  public double[] vector(int n, FileRef.Opener opener) {
    double value = parameter == null ? 0 : parameter;
    return switch (type) {
      case "ramp" -> Guesses.ramp(n);
      case "zero", "constant" -> Guesses.constant(n, value);
      case "ones" -> Guesses.constant(n, 1);
      case "normal" -> Guesses.normal(n, (long) value);
      case "random" -> Guesses.random(n, (long) value);
      case "sine" -> Guesses.sine(n, (int) value);
      case FILE -> new VectorRef(Objects.requireNonNull(file), null).read(opener, n);
      default -> throw new IllegalStateException("no vector for " + this);
    };
  }

  public long id() {
    return Ids.of(type, parameter, file == null ? null : file.sha256());
  }
}
