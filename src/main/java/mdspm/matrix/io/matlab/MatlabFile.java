package mdspm.matrix.io.matlab;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.InputFile;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.MatrixStream;
import mdspm.matrix.io.Parts;
import mdspm.matrix.io.VectorShape;
import org.jspecify.annotations.Nullable;

/** A MATLAB file of version 5 to 7. SuiteSparse's hold the structure Problem, with A and b. */
public final class MatlabFile implements MatrixFile {
  private static final String USUAL_MATRIX = "Problem.A";
  private static final Pattern COMPANION = Pattern.compile("(?i)\\{name}_(\\w+)(\\.[.\\w]+)?");

  private final InputFile input;
  private final List<MatlabVariable> variables;

  public MatlabFile(InputFile input) throws IOException {
    this.input = input;
    this.variables = MatlabCatalog.list(input);
  }

  @Override
  public InputFile input() {
    return input;
  }

  @Override
  public MatrixStream openMatrix() {
    List<MatlabVariable> usual = named(USUAL_MATRIX);
    return open(
        usual.isEmpty() ? shaped(array -> array.rows() == array.columns()) : usual,
        USUAL_MATRIX + " or one square matrix");
  }

  /** {name}_b.mtx stands for b, as it does when SuiteSparse writes a Problem as text. */
  @Override
  public Optional<String> findPart(String template) {
    Matcher companion = COMPANION.matcher(template);
    if (!companion.matches()) {
      return Optional.empty();
    }
    String name = companion.group(1);
    return matrices(array -> array.name().equals(name) || array.name().endsWith("." + name))
        .stream()
        .map(MatlabVariable::name)
        .findFirst();
  }

  @Override
  public VectorShape scanVector(@Nullable String part, EntryConsumer sink) throws IOException {
    List<MatlabVariable> candidates =
        part == null ? shaped(array -> Math.min(array.rows(), array.columns()) == 1) : named(part);
    try (MatlabStream vector = open(candidates, "one vector")) {
      VectorShape shape = VectorShape.of(vector.place(), vector.header());
      if (shape.fault() == null) {
        vector.forEach(sink);
      }
      return shape;
    }
  }

  private MatlabStream open(List<MatlabVariable> candidates, String wanted) {
    return new MatlabStream(input, Parts.only(input, candidates, variables, wanted));
  }

  private List<MatlabVariable> named(String name) {
    return matrices(array -> array.name().equals(name));
  }

  /** To MATLAB a scalar is a matrix and a vector too; here it counts only if it is alone. */
  private List<MatlabVariable> shaped(Predicate<MatlabVariable> shape) {
    return matrices(
        shape.and(array -> variables.size() == 1 || Math.max(array.rows(), array.columns()) > 1));
  }

  private List<MatlabVariable> matrices(Predicate<MatlabVariable> test) {
    return variables.stream().filter(MatlabVariable::isMatrix).filter(test).toList();
  }
}
