package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqlTest {
  private static final List<String> NAMES =
      List.of("</script><img src=x onerror=alert(1)>", "=1+1", "a_b & 50%");
  private static final String PROBLEMS =
      "SELECT DISTINCT problem, n, -1.5e-7 * n AS x, pde_case FROM runs ORDER BY n";

  @TempDir static Path temp;
  private static Path out;

  @BeforeAll
  static void sweep() throws IOException {
    // The folder's name is a glob that does not match itself.
    out = temp.resolve("my [1] 100%, é");
    Cli.run(
            out,
            """
        problems:
          - {type: example1, n: 2, name: "%s"}
          - {type: example1, n: 4, name: "%s"}
          - {type: example1, n: 8, name: "%s"}
        methods: [{type: mdspm, m: 2}, {type: dspm2d, ij_gap: 1}]
        stop: step
        repeats: 1
        """
                .formatted(NAMES.toArray()))
        .expect(0);
  }

  private static String sql(String query, String format) {
    return Cli.call("sql", out, query, "--format", format).expect(0).out();
  }

  @Test
  void parquetAndJsonKeepNamesUnchanged() throws IOException {
    assertThat(
            new Duck(Folders.copy(out, temp.resolve("plain")))
                .rows("SELECT problem FROM runs WHERE m = 2 ORDER BY n"))
        .isEqualTo(NAMES);
    assertThat(new ObjectMapper().readTree(sql(PROBLEMS, "json")).findValuesAsText("problem"))
        .isEqualTo(NAMES);
    assertThat(
            sql(
                "SELECT array(1, 2) AS a, map('k', null) AS m, struct(DATE '2026-01-02' AS d) AS s",
                "JSON"))
        .isEqualTo("[\n{\"a\":[1,2],\"m\":{\"k\":null},\"s\":{\"d\":\"2026-01-02\"}}\n]\n");
    assertThat(sql("SELECT * FROM runs WHERE false", "json")).isEqualTo("[]\n");
  }

  @Test
  void csvDisarmsFormulasButNotNumbers() {
    assertThat(sql(PROBLEMS, "csv").lines())
        .containsExactly(
            "problem,n,x,pde_case",
            NAMES.get(0) + ",2,-3.0E-7,",
            "'=1+1,4,-6.0E-7,",
            "a_b & 50%,8,-1.2E-6,");
    assertThat(sql("SELECT 'a,\"b\"' AS t;", "csv")).isEqualTo("t\n\"a,\"\"b\"\"\"\n");
  }

  @Test
  void latexEscapesText() {
    assertThat(sql(PROBLEMS, "latex"))
        .isEqualTo(
            """
            \\begin{tabular}{lrrr}
            \\toprule
            problem & n & x & pde\\_case \\\\
            \\midrule
            \\textless{}/script\\textgreater{}\\textless{}img src=x onerror=alert(1)\\textgreater{} & 2 & $-3 \\times 10^{-7}$ & -- \\\\
            =1+1 & 4 & $-6 \\times 10^{-7}$ & -- \\\\
            a\\_b \\& 50\\% & 8 & $-1.2 \\times 10^{-6}$ & -- \\\\
            \\bottomrule
            \\end{tabular}
            """);
  }

  @Test
  void aTableLinesUpAndStreamsEveryRow() {
    assertThat(sql("-- a comment\nSELECT 'a' AS name, 1 / 3 AS third", "table").lines())
        .containsExactly("name     third", "----  --------", "a     0.333333");
    assertThat(sql("SELECT id FROM range(5000)", "table").lines()).hasSize(5002).endsWith("4999");
  }

  @Test
  void theReportHoldsNoMarkupOfTheUsers() throws IOException {
    assertThat(out.resolve("report.html"))
        .content()
        .doesNotContain("<img src=x")
        .contains("\\u003c/script>\\u003cimg src=x");
    Path mine = Files.writeString(temp.resolve("mine.html"), "<p>mine");
    assertThat(Cli.call("report", out, "--out", mine).refusal())
        .contains("not a report of this program");
    Cli.call("report", out, "--out", temp.resolve("copy.html")).expect(0);
    assertThat(temp.resolve("copy.html")).content().contains("a_b & 50%");
  }

  @Test
  void aWrongQueryGetsOneShortLine() {
    assertThat(Cli.call("sql", out, "SELECT iteratons FROM runs").refusal())
        .hasLineCount(1)
        .hasSizeLessThan(300)
        .contains("`iteratons`", "`iterations`");
    assertThat(Cli.call("sql", out, "SELECT * FROM run").refusal())
        .hasLineCount(1)
        .contains("The tables are runs");
    assertThat(Cli.call("sql", out, "SELECT (SELECT n FROM runs)").refusal())
        .hasLineCount(1)
        .contains("More than one row");
    assertThat(Cli.call("sql", out, "SELECT (").refusal()).hasLineCount(1).contains("Syntax error");
    assertThat(Cli.call("sql", out, "SELECT n / (n - n) FROM runs").refusal())
        .hasLineCount(1)
        .contains("Division by zero");
  }

  @Test
  void aQueryCannotWrite() {
    assertThat(Cli.call("sql", out, "INSERT OVERWRITE runs SELECT * FROM runs").refusal())
        .contains("only reads");
    assertThat(
            Cli.call(
                    "sql",
                    out,
                    "WITH t AS (SELECT * FROM runs) INSERT OVERWRITE runs SELECT * FROM t")
                .refusal())
        .contains("this statement writes");
    assertThat(Cli.call("sql", out, "FROM runs INSERT INTO runs SELECT *").refusal())
        .contains("this statement writes");
  }
}
