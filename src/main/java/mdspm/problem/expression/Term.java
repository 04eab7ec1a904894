package mdspm.problem.expression;

import static java.util.Map.entry;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A node of an {@link Expression}. StrictMath gives the same bits on every machine. */
public sealed interface Term extends Serializable {
  Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          entry("abs", Math::abs),
          entry("acos", StrictMath::acos),
          entry("asin", StrictMath::asin),
          entry("atan", StrictMath::atan),
          entry("cbrt", StrictMath::cbrt),
          entry("ceil", StrictMath::ceil),
          entry("cos", StrictMath::cos),
          entry("cosh", StrictMath::cosh),
          entry("exp", StrictMath::exp),
          entry("floor", StrictMath::floor),
          entry("ln", StrictMath::log),
          entry("log", StrictMath::log),
          entry("log10", StrictMath::log10),
          entry("log2", value -> StrictMath.log(value) / StrictMath.log(2)),
          entry("sign", Math::signum),
          entry("sin", StrictMath::sin),
          entry("sinh", StrictMath::sinh),
          entry("sqrt", StrictMath::sqrt),
          entry("tan", StrictMath::tan),
          entry("tanh", StrictMath::tanh));

  double at(double x, double y);

  /** Run ids are hashes of this text, so it must never change. */
  String canonical();

  /** Replaces each {@link Named} term. */
  default Term bind(Function<String, Term> values) {
    return this;
  }

  record Constant(double value) implements Term {
    @Override
    public double at(double x, double y) {
      return value;
    }

    @Override
    public String canonical() {
      return Double.toHexString(value);
    }
  }

  record Variable(boolean isX) implements Term {
    @Override
    public double at(double x, double y) {
      return isX ? x : y;
    }

    @Override
    public String canonical() {
      return isX ? "x" : "y";
    }
  }

  /** The mesh width or a parameter. It has no value until it is bound. */
  record Named(String name) implements Term {
    @Override
    public double at(double x, double y) {
      throw new IllegalStateException(name + " has no value");
    }

    @Override
    public String canonical() {
      return name;
    }

    @Override
    public Term bind(Function<String, Term> values) {
      return values.apply(name);
    }
  }

  record Call(String function, Term argument) implements Term {
    @Override
    public double at(double x, double y) {
      return Objects.requireNonNull(FUNCTIONS.get(function)).applyAsDouble(argument.at(x, y));
    }

    @Override
    public String canonical() {
      return function + "(" + argument.canonical() + ")";
    }

    @Override
    public Term bind(Function<String, Term> values) {
      return new Call(function, argument.bind(values));
    }
  }

  record Binary(String operator, Term left, Term right) implements Term {
    @Override
    public double at(double x, double y) {
      double u = left.at(x, y);
      double v = right.at(x, y);
      return switch (operator) {
        case "+" -> u + v;
        case "-" -> u - v;
        case "*" -> u * v;
        case "/" -> u / v;
        case "^" -> StrictMath.pow(u, v);
        case "min" -> Math.min(u, v);
        case "max" -> Math.max(u, v);
        case "atan2" -> StrictMath.atan2(u, v);
        case "<" -> truth(u < v, u >= v);
        case "<=" -> truth(u <= v, u > v);
        case ">" -> truth(u > v, u <= v);
        case ">=" -> truth(u >= v, u < v);
        default -> throw new IllegalStateException(operator);
      };
    }

    /** A comparison with NaN neither holds nor fails, and must not hide it. */
    private static double truth(boolean holds, boolean fails) {
      return holds ? 1 : fails ? 0 : Double.NaN;
    }

    @Override
    public String canonical() {
      return operator + "(" + left.canonical() + "," + right.canonical() + ")";
    }

    @Override
    public Term bind(Function<String, Term> values) {
      Binary bound = new Binary(operator, left.bind(values), right.bind(values));
      // What is the same at every point is worked out once.
      return bound.left instanceof Constant && bound.right instanceof Constant
          ? new Constant(bound.at(0, 0))
          : bound;
    }
  }
}
