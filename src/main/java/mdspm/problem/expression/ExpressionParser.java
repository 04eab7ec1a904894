package mdspm.problem.expression;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.text.Spelling;
import mdspm.text.Text;

/**
 * Parses formulas as papers write them. docs/architecture.md says why no library does this.
 *
 * <pre>
 * formula = sum [("&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum]
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed | power}     a power that starts with a name or "("
 * signed  = ("+" | "-") signed | power
 * power   = atom ["^" signed]
 * atom    = number | name | name "(" formula ["," formula] ")" | "(" formula ")"
 * </pre>
 */
final class ExpressionParser {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_DEPTH = 50;
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
  private static final String FACTORS = "[xyh]+";
  private static final Pattern NAME = Pattern.compile("[a-z_][a-z_0-9]*|π");
  private static final List<String> TWO_ARGUMENTS = List.of("atan2", "max", "min", "pow");
  private static final Map<String, Term> VALUES =
      Map.of(
          "x",
          new Term.Variable(true),
          "y",
          new Term.Variable(false),
          Expression.MESH_WIDTH,
          new Term.Named(Expression.MESH_WIDTH),
          "pi",
          new Term.Constant(Math.PI),
          "π",
          new Term.Constant(Math.PI),
          "e",
          new Term.Constant(Math.E));

  private final String text;
  private final Collection<String> parameters;
  private int at;
  private int depth;

  ExpressionParser(String source, Collection<String> parameters) {
    this.parameters = parameters;
    if (source.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "an expression is limited to " + MAX_LENGTH + " characters");
    }
    text =
        Text.lower(source)
            .replace('−', '-')
            .replace('·', '*')
            .replace('×', '*')
            .replace("≤", "<=")
            .replace("≥", ">=")
            .replace("**", "^ ");
  }

  static Optional<String> objectionTo(String name) {
    if (!name.matches("[a-z][a-z_0-9]*")) {
      return Optional.of("a name is a letter, and then letters, digits or underscores");
    }
    // In 2e3, "e3" belongs to the number.
    boolean isBuiltIn =
        VALUES.containsKey(name)
            || Term.FUNCTIONS.containsKey(name)
            || TWO_ARGUMENTS.contains(name)
            || name.matches(FACTORS + "|e\\d+");
    return isBuiltIn
        ? Optional.of("the name clashes with a built-in one; choose another")
        : Optional.empty();
  }

  Term parse() {
    Term term = formula();
    if (peek() != 0 || at < text.length()) {
      throw fault("unexpected " + Text.quote(text.substring(at, at + 1)));
    }
    return term;
  }

  private Term formula() {
    Term left = sum();
    if (!isAtComparison()) {
      return left;
    }
    String operator = text.substring(at, at + (text.startsWith("=", at + 1) ? 2 : 1));
    at += operator.length();
    Term comparison = new Term.Binary(operator, left, sum());
    // A paper and MATLAB read a < x < b differently.
    if (isAtComparison()) {
      throw fault("a second comparison", "; write a product, such as (0.2<x)*(x<0.5)");
    }
    return comparison;
  }

  private boolean isAtComparison() {
    return peek() == '<' || peek() == '>';
  }

  private Term sum() {
    Term term = product();
    while (peek() == '+' || peek() == '-') {
      term = new Term.Binary(String.valueOf(text.charAt(at++)), term, product());
    }
    return term;
  }

  private Term product() {
    Term term = signed();
    while (true) {
      if (peek() == '*' || peek() == '/') {
        term = new Term.Binary(String.valueOf(text.charAt(at++)), term, signed());
      } else if (peek() == '(' || Character.isLetter(peek())) {
        term = new Term.Binary("*", term, power());
      } else {
        return term;
      }
    }
  }

  private Term signed() {
    if (accept('-')) {
      return new Term.Binary("*", new Term.Constant(-1), deeper(this::signed));
    }
    return accept('+') ? deeper(this::signed) : power();
  }

  private Term power() {
    Term base = atom();
    return accept('^') ? new Term.Binary("^", base, deeper(this::signed)) : base;
  }

  private Term atom() {
    if (accept('(')) {
      return argument(')');
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      return new Term.Constant(Double.parseDouble(number.group()));
    }
    Matcher name = NAME.matcher(text).region(at, text.length());
    if (!name.lookingAt()) {
      throw fault("expected a number, a name or '('");
    }
    // In "xy" each letter is a factor.
    return named(name.group().matches(FACTORS) ? name.group().substring(0, 1) : name.group());
  }

  private Term named(String name) {
    Term value = VALUES.getOrDefault(name, parameters.contains(name) ? new Term.Named(name) : null);
    if (value == null && !Term.FUNCTIONS.containsKey(name) && !TWO_ARGUMENTS.contains(name)) {
      TreeSet<String> known = new TreeSet<>(Term.FUNCTIONS.keySet());
      known.addAll(TWO_ARGUMENTS);
      known.addAll(List.of("x", "y", Expression.MESH_WIDTH, "pi", "e"));
      known.addAll(parameters);
      throw fault(
          "unknown name " + Text.quote(name),
          "; "
              + Spelling.suggestion(name, known)
              + " (a number of your own is declared under 'parameters')");
    }
    at += name.length();
    if (value != null) {
      return value;
    }
    expect('(');
    return TWO_ARGUMENTS.contains(name)
        ? new Term.Binary(name.equals("pow") ? "^" : name, argument(','), argument(')'))
        : new Term.Call(name, argument(')'));
  }

  private Term argument(char closer) {
    Term term = deeper(this::formula);
    expect(closer);
    return term;
  }

  private Term deeper(Supplier<Term> rule) {
    if (++depth > MAX_DEPTH) {
      throw fault("nesting is limited to a depth of " + MAX_DEPTH);
    }
    Term term = rule.get();
    depth--;
    return term;
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private boolean accept(char symbol) {
    boolean found = peek() == symbol;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char symbol) {
    if (!accept(symbol)) {
      throw fault("expected '" + symbol + "'");
    }
  }

  private IllegalArgumentException fault(String cause) {
    return fault(cause, "");
  }

  private IllegalArgumentException fault(String cause, String advice) {
    return new IllegalArgumentException(
        cause + " at character " + (at + 1) + " of " + Text.quote(text) + advice);
  }
}
