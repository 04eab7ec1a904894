package mdspm.problem;

import java.io.Serializable;
import java.util.List;
import mdspm.Internal;
import mdspm.problem.expression.Expression;

/** The coefficients of −Δu + a·u_x + b·u_y + c·u. */
@Internal
public record Coefficients(Expression a, Expression b, Expression c) implements Serializable {
  private static final List<Coefficients> PAPER =
      List.of(
          parse("0", "10(x+y)", "10(x-y)"),
          parse("-10(x+y)", "-10(x-y)", "1"),
          parse("10exp(xy)", "10exp(-xy)", "0"));

  public static Coefficients ofCase(int number) {
    if (number < 1 || number > PAPER.size()) {
      throw new IllegalArgumentException("the paper's cases are 1, 2 and 3, not " + number);
    }
    return PAPER.get(number - 1);
  }

  private static Coefficients parse(String a, String b, String c) {
    return new Coefficients(Expression.parse(a), Expression.parse(b), Expression.parse(c));
  }

  /** Returns the coefficients as the user wrote them. */
  public String text() {
    return "a=" + a.text() + ", b=" + b.text() + ", c=" + c.text();
  }
}
