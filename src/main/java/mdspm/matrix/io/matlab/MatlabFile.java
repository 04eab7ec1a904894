package mdspm.matrix.io.matlab;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdspm.InputFile;
import mdspm.matrix.io.EntryConsumer;
import mdspm.matrix.io.MatrixFile;
import mdspm.matrix.io.MatrixStream;
import mdspm.matrix.io.Parts;
import mdspm.matrix.io.VectorShape;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A MATLAB file of version 5 to 7. docs/matrices.md has the rules by which a variable is picked.
 */
public final class MatlabFile implements MatrixFile {
  /** SuiteSparse's files hold this structure, with A and b. */
  private static final String SUITE_SPARSE = "Problem.";

  private static final Pattern COMPANION = Pattern.compile("(?i)\\{name}_(\\w+)(\\.[.\\w]+)?");
  private static final String NAME_THE_MATRIX = "name it with --variable, or 'variable' in a job";
  private static final String NAME_THE_VECTOR =
      "name a right-hand side with --rhs-variable, or 'rhs_variable' in a job";

  private final InputFile input;
  private final List<MatlabVariable> variables;
  private final @Nullable String askedMatrix;

  /** Whether the system's matrix comes from this file. */
  private final boolean hasTheMatrix;

  public MatlabFile(InputFile input) throws IOException {
    this(input, MatlabCatalog.list(input), null, false);
  }

  private MatlabFile(
      InputFile input,
      List<MatlabVariable> variables,
      @Nullable String askedMatrix,
      boolean hasTheMatrix) {
    this.hasTheMatrix = hasTheMatrix;
    this.input = input;
    this.variables = variables;
    this.askedMatrix = askedMatrix;
  }

  /**
   * The header's text is free. It ends in the version, and the letters that show the byte order.
   */
  public static boolean isOne(String head) {
    return head.startsWith("MATLAB 5.0 MAT-file") || head.matches("(?s).{124}(\0\1IM|\1\0MI).*");
  }

  @Override
  public InputFile input() {
    return input;
  }

  @Override
  public MatrixFile withMatrix(@Nullable String variable) {
    return new MatlabFile(
        input, variables, variable == null ? null : requireVariable(variable), true);
  }

  @Override
  public String requireVariable(String name) {
    return only(named(name), "a variable " + Text.quote(name) + " of numbers", "").name();
  }

  private List<MatlabVariable> likelyMatrices() {
    if (askedMatrix != null) {
      return named(askedMatrix);
    }
    List<MatlabVariable> squares = shaped(array -> array.rows() == array.columns());
    return Stream.of(
            named(SUITE_SPARSE + "A"),
            squares.stream().filter(array -> array.name().equals("A")).toList(),
            squares.stream().filter(array -> array.name().endsWith(".A")).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(squares);
  }

  private MatlabVariable matrix() {
    return only(likelyMatrices(), "A, Problem.A or one square matrix", NAME_THE_MATRIX);
  }

  @Override
  public Optional<String> matrixPart() {
    return Optional.of(matrix().name());
  }

  @Override
  public MatrixStream openMatrix() {
    return new MatlabStream(input, matrix());
  }

  /** {name}_b.mtx stands for b, as it does when SuiteSparse writes a Problem as text. */
  @Override
  public Optional<String> findPart(String template) {
    Matcher companion = COMPANION.matcher(template);
    if (!companion.matches()) {
      return Optional.empty();
    }
    String name = companion.group(1);
    List<MatlabVariable> matrix = hasTheMatrix ? likelyMatrices() : List.of();
    String home = matrix.size() == 1 ? matrix.get(0).structure() : "";
    boolean hasScalars = likelyMatrices().stream().anyMatch(array -> array.rows() == 1);
    List<MatlabVariable> namesakes =
        (hasScalars ? matrices(array -> true) : shaped(array -> true))
            .stream().filter(array -> array.name().equals(array.structure() + name)).toList();
    if (namesakes.stream().anyMatch(array -> array.structure().equals(home))) {
      return Optional.of(home + name);
    }
    List<MatlabVariable> vectors = vectors();
    List<MatlabVariable> others =
        namesakes.stream().filter(array -> isOfASystem(array) || vectors.contains(array)).toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    // The b of some other structure may be anything, unless nothing else could be meant.
    boolean isMeant = others.equals(vectors) || isOfASystem(others.get(0));
    return Optional.of(
        only(isMeant ? others : List.of(), "one " + name + " beside the matrix", NAME_THE_VECTOR)
            .name());
  }

  /**
   * A structure with an A is a system, though not this one if the matrix lies elsewhere in the
   * file.
   */
  private boolean isOfASystem(MatlabVariable array) {
    String structure = array.structure();
    return structure.isEmpty()
        || (!hasTheMatrix && (structure.equals(SUITE_SPARSE) || !named(structure + "A").isEmpty()));
  }

  private List<MatlabVariable> vectors() {
    return shaped(array -> Math.min(array.rows(), array.columns()) == 1);
  }

  @Override
  public Optional<String> vectorPart() {
    return Optional.of(
        only(vectors(), "one vector", NAME_THE_VECTOR + ", or save a guess alone").name());
  }

  @Override
  public VectorShape scanVector(@Nullable String part, EntryConsumer sink) throws IOException {
    String name = part == null ? vectorPart().orElseThrow() : part;
    try (MatlabStream vector = new MatlabStream(input, only(named(name), name, ""))) {
      VectorShape shape = VectorShape.of(vector.place(), vector.header());
      if (shape.fault() == null) {
        vector.forEach(sink);
      }
      return shape;
    }
  }

  private MatlabVariable only(List<MatlabVariable> candidates, String wanted, String advice) {
    return Parts.only(input, candidates, variables, wanted, advice);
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
