package mdspm.problem.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      10(x+y)            | 50
      -x^2               | -4
      2^-x               | 0.25
      2^3^2              | 512
      x**y               | 8
      x - y - 1          | -2
      12/x/y             | 2
      1/2x               | 1
      2xy^2              | 36
      (x+1)(y-1)         | 6
      x(1 - x)           | -2
      -2 * -x            | 4
      1e-1x + .5 + 2.    | 2.7
      2 sin(PI/x) cos(0) | 2
      log(e^y) + exp(0)  | 4
      max(x, y) + pow(x, y) - abs(-1) | 10
      sqrt(8x)           | 4
      """)
  void readsAsPapersWrite(String text, double atTwoAndThree) {
    assertThat(Expression.parse(text).applyAsDouble(2, 3)).isCloseTo(atTwoAndThree, within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      x + z            | unknown name 'z' at character 5
      sine(x)          | did you mean 'sin'?
      System.exit(0)   | unknown name 'system' at character 1
      (x + y           | expected ')' at character 7
      x +              | expected a number, a name or '(' at character 4
      1,5              | unexpected ',' at character 2
      2 3              | unexpected '3' at character 3
      sin x            | expected '(' at character 5
      """)
  void namesTheFaultAndItsPlace(String text, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Expression.parse(text))
        .withMessageContaining(message);
  }

  @Test
  void lengthAndDepthAreLimited() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Expression.parse("x+".repeat(500) + "x"))
        .withMessageContaining("1000 characters");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Expression.parse("(".repeat(400) + "x"))
        .withMessageContaining("depth of 50");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Expression.parse("-".repeat(400) + "x"))
        .withMessageContaining("depth of 50");
  }

  @Test
  void aComparisonIsOneOrZeroAndBindsLast() {
    Expression steps =
        Expression.parse("(x<y) + 2(x<=y) + 4(x>y) + 8(x ≥ y) + 16 max(x+1 > 2y+1, 0)");
    assertThat(steps.applyAsDouble(1, 2)).isEqualTo(3);
    assertThat(steps.applyAsDouble(1, 1)).isEqualTo(10);
    assertThat(steps.applyAsDouble(3, 1)).isEqualTo(28);
    assertThat(Expression.parse("sqrt(x) > 0").applyAsDouble(-1, 0)).isNaN();
    assertThatThrownBy(() -> Expression.parse("0.2<x<0.5")).hasMessageContaining("(0.2<x)*(x<0.5)");
  }
}
