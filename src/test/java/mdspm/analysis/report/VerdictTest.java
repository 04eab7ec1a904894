package mdspm.analysis.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  private static final StructType CONTEST =
      StructType.fromDDL(
          "measure STRING, compared BIGINT, wins BIGINT, losses BIGINT, failed BIGINT, low DOUBLE, high DOUBLE, bounded BIGINT, bound DOUBLE, alone BIGINT");

  @Test
  void aBaselineThatDivergesLeavesNoFigure() {
    Object[] values = {"time", 0L, 0L, 0L, 0L, null, null, 0L, null, 1L};
    assertThat(Verdict.of(new GenericRowWithSchema(values, CONTEST))).isEqualTo(Verdict.ALONE);
  }

  @ParameterizedTest
  @CsvSource({
    "time,       1, 1, 0, 0, 1.01, 1.3,  0,    , WINS",
    "time,       1, 0, 0, 0, 0.99, 9,    0,    , CLOSE",
    "time,       1, 0, 1, 0, 0.5,  0.99, 0,    , LOSES",
    "updates,    1, 0, 0, 0, 0.99, 1.01, 0,    , TIE",
    "time,       2, 1, 1, 0, 1.5,  2,    0,    , MIXED",
    "time,       1, 1, 0, 1, 1.5,  2,    0,    , MIXED",
    "time,       0, 0, 0, 1,    ,   ,    0,    , FAILS",
    "time,       0, 0, 0, 0,    ,   ,    1, 60 , OUTLASTS",
    "time,       0, 0, 0, 0,    ,   ,    1, 2  , UNFINISHED",
    "iterations, 0, 0, 0, 0,    ,   ,    1, 2  , OUTLASTS",
    "time,       0, 0, 0, 0,    ,   ,    0,    , NONE"
  })
  void onlyWhatIsSureIsCalled(
      String measure,
      long compared,
      long wins,
      long losses,
      long failed,
      Double low,
      Double high,
      long bounded,
      Double bound,
      Verdict verdict) {
    Object[] values = {measure, compared, wins, losses, failed, low, high, bounded, bound, bounded};
    assertThat(Verdict.of(new GenericRowWithSchema(values, CONTEST))).isEqualTo(verdict);
  }
}
