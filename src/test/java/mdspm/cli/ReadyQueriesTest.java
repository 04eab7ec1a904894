package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queries in jobs/sql, on a sweep whose counts the independent implementation confirms. */
class ReadyQueriesTest {
  @TempDir static Path temp;

  @BeforeAll
  static void sweep() throws IOException {
    Cli.run(
            temp.resolve("out"),
            """
        problems: [{type: example1, n: [250, 1000]}]
        methods: [{type: mdspm, m: [2, 3, 4, 5]}, {type: dspm2d, ij_gap: [2, 500]}]
        guesses: [ramp, {type: constant, value: 1}]
        stop: step
        """)
        .expect(0);
  }

  private static List<String> rows(String query) {
    return Cli.call(
            "sql", temp.resolve("out"), "--file", "jobs/sql/" + query + ".sql", "--format", "csv")
        .expect(0)
        .out()
        .lines()
        .skip(1)
        .toList();
  }

  @Test
  void paperTables() {
    assertThat(rows("paper-tables")).hasSize(2).endsWith("example1,1000,6,7,6,5,4,3");
  }

  @Test
  void printedCounts() {
    assertThat(rows("printed-counts"))
        .hasSize(6)
        .contains("example1,dspm2d gap=500,7,7,0", "example1,mdspm m=5,2,3,1");
  }

  @Test
  void bestM() {
    // From the exact guess every method takes one iteration, so the medians are (count + 1)/2.
    assertThat(rows("best-m"))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("example1,1000,step,1.0E-6,5,2,")
        .contains(",mdspm,2,");
  }

  @Test
  void bestMByGuess() {
    // From the ramp the updates are 12n, 15n, 16n and 15n. From the solution there is nothing to
    // win.
    assertThat(rows("best-m-by-guess"))
        .hasSize(4)
        .anyMatch(row -> row.matches("example1,1000,.*,ramp,,,2,.*"))
        .anyMatch(row -> row.matches("example1,1000,.*,constant,1.0,,2 3 4 5,2 3 4 5,.*"));
  }

  @Test
  void bestGap() {
    assertThat(rows("best-gap"))
        .hasSize(2)
        .last()
        .asString()
        .startsWith("example1,1000,step,1.0E-6,2,3.5,4.0,2,");
  }

  @Test
  void scaling() {
    // Updates are n times the iterations, so their exponent is one more. Gap 500 has one size only.
    assertThat(rows("scaling").stream().map(row -> row.split(",", -1)))
        .hasSize(5)
        .allSatisfy(
            row ->
                assertThat(Double.parseDouble(row[6]) - Double.parseDouble(row[5]))
                    .isCloseTo(1, within(0.011)));
  }

  @Test
  void guessSensitivity() {
    assertThat(rows("guess-sensitivity"))
        .hasSize(12)
        .contains("example1,1000,dspm2d gap=500,step,1.0E-6,2,2,1,4.0,7,7.0");
  }

  @Test
  void performanceProfile() {
    List<String> rows = rows("performance-profile");
    assertThat(rows).anyMatch(row -> row.contains(",1.0,"));
    // Gap 500 is skipped at n = 250, and those runs stay in its denominator.
    assertThat(rows.stream().filter(row -> row.startsWith("dspm2d gap=500")))
        .last()
        .asString()
        .endsWith(",0.5");
    assertThat(rows.stream().filter(row -> row.startsWith("mdspm m=2")))
        .last()
        .asString()
        .endsWith(",1.0");
  }
}
