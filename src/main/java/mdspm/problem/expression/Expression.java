package mdspm.problem.expression;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;

/** A formula in x, y, h and some parameters. It can do arithmetic and nothing else. */
public record Expression(String text, Term root) implements DoubleBinaryOperator, Serializable {
  static final String MESH_WIDTH = "h";

  /** As {@link #parse(String, Collection)}, without parameters. */
  public static Expression parse(String text) {
    return parse(text, List.of());
  }

  /**
   * Parses a formula.
   *
   * @throws IllegalArgumentException with the cause and the character where it lies
   */
  public static Expression parse(String text, Collection<String> parameters) {
    return new Expression(text.strip(), new ExpressionParser(text, parameters).parse());
  }

  /** Says why a parameter cannot have this name. */
  public static Optional<String> objectionTo(String name) {
    return ExpressionParser.objectionTo(name);
  }

  /** Returns the names that {@link #bind} must give values to. */
  public Set<String> names() {
    Set<String> names = new HashSet<>();
    Term unused =
        root.bind(
            name -> {
              names.add(name);
              return new Term.Named(name);
            });
    return names;
  }

  /** Returns the function of x and y on one grid, for one value of each parameter. */
  public Expression bind(int grid, Map<String, Double> parameters) {
    return new Expression(
        text,
        root.bind(
            name ->
                new Term.Constant(
                    name.equals(MESH_WIDTH)
                        ? 1.0 / (grid + 1)
                        : Objects.requireNonNull(parameters.get(name), name))));
  }

  /** Returns the value of a formula that is only a finite number, or arithmetic on such. */
  public OptionalDouble number() {
    return root.bind(Term.Named::new) instanceof Term.Constant constant
            && Double.isFinite(constant.value())
        ? OptionalDouble.of(constant.value())
        : OptionalDouble.empty();
  }

  @Override
  public double applyAsDouble(double x, double y) {
    return root.at(x, y);
  }

  /** Returns a text that is the same for formulas that differ only in spelling. */
  public String canonical() {
    return root.canonical();
  }
}
