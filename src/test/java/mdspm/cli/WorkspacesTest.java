package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mdspm.Ids;
import mdspm.InputFile;
import mdspm.job.source.FileRef;
import mdspm.matrix.MatrixMarket;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as users of MATLAB, Octave and tar really save them. @ stands for their folder. */
@Tag("slow")
class WorkspacesTest {
  private static final Path FOLDER =
      Path.of("src/test/resources/mdspm/cli/inputs").toAbsolutePath();

  @TempDir Path temp;

  private Output solve(String options) {
    List<Object> arguments =
        new ArrayList<>(List.of("solve", "--out", temp.resolve("x.mtx"), "--tolerance", "1e-10"));
    for (String word : options.split(" +", -1)) {
      arguments.add(word.replace("@", FOLDER + "/"));
    }
    return Cli.call(arguments.toArray());
  }

  /** The last entries of the solutions are NumPy's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --matrix @stale-b.mat --rhs @stale-b.mat          | 6 | 29.85610 | the right-hand side is b
          --matrix @stale-b.mat --rhs {name}_b.mtx          | 6 | 29.85610 | the matrix is A
          --matrix @stale-b.mat --rhs-variable opts.b       | 6 | 298.56104 | the right-hand side is opts.b
          --matrix @scalar-b.mat --rhs @scalar-b.mat        | 6 | 29.85610 | the right-hand side is b
          --matrix @updated.tar --rhs {name}_b.mtx --m 2    | 2 | 100 | is A/A_b.mtx (copy 2)
          --matrix @K-and-M.mat --variable K --rhs @K-and-M.mat | 6 | 29.85610 | the right-hand side is f
          --matrix @K-and-M.mat --variable M --rhs-variable f --guess @K-and-M.mat | 6 | 200.00000 | the guess is f
          --matrix @A-and-precond.mat --rhs {name}_b.mtx    | 6 | 29.85610 | the matrix is A
          --matrix @octave-chars.mat --rhs {name}_b.mtx --m 2 | 6 | 29.85610 | the matrix is A
          --matrix @own-header.mat                          | 6 | 1 | the matrix is A
          --matrix @precision.mat --method cg --symmetrize | 12 | 1 | the matrix is P
          """)
  void theRightSystemIsSolvedAndNamed(String options, int n, double last, String pick) {
    assertThat(solve(options).expect(0).out()).contains(pick);
    assertThat(MatrixMarket.readVector(temp.resolve("x.mtx"), n)[n - 1])
        .isCloseTo(last, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --matrix @K-and-M.mat                           | name it with --variable
          --matrix @K-and-M.mat --variable k              | a variable 'k' of numbers, but it holds K
          --matrix @I3.mtx --variable K                   | no MATLAB file
          --matrix @I3.mtx --rhs @octave-range.txt --m 2  | octave-range.txt:3: this is Octave's text format, with a 'double_range'
          --matrix @precision.mat --method cg             | of their size, so the convergence proof does not cover it; if that is rounding, add --symmetrize
          --matrix @rb.tar.gz                             | Rutherford-Boeing or Harwell-Boeing file; from SuiteSparse take the Matrix Market or the MATLAB download
          """)
  void aRefusalNamesItsRemedy(String options, String message) {
    assertThat(solve(options).expect(2).err()).contains(message);
    assertThat(temp.resolve("x.mtx")).doesNotExist();
  }

  @Test
  void equalRowsAskForASmallerBlockWhichThenWorks() {
    String system = "--matrix @kernel-dup.mtx --rhs @kernel-dup-ok.txt";
    assertThat(solve(system).expect(1).err())
        .containsPattern("rows \\d and \\d of the matrix are equal; try a smaller m");
    solve(system + " --m 1").expect(0);
  }

  @Test
  void aJobPicksAlikeAndAWrongVectorsRunIsNotTakenForDone() throws IOException {
    String job =
        """
        problems:
          - {type: file, path: "@stale-b.mat", rhs: ["{name}_b.mtx", "@stale-b.mat"]}
          - {type: file, path: "@stale-b.mat", variable: A, rhs_variable: [b, opts.b]}
          - {type: file, path: "@updated.tar", rhs: "{name}_b.mtx"}
          - {type: file, path: "@K-and-M.mat", variable: [K, M], rhs: "@K-and-M.mat"}
          - {type: file, path: "@K-and-M.mat", variable: K, rhs_variable: f}
          - {type: file, path: "@precision.mat", symmetrize: [false, true]}
          - {type: pde, name: negative, grid: 8, c: -5000, f: x}
          - {type: pde, name: step, grid: 8, c: "100*(x>0.5)"}
        methods: [{type: mdspm, m: 2}]
        guesses: zero
        stop: {criterion: residual}
        repeats: 1
        """
            .replace("@", FOLDER + "/");
    Path out = temp.resolve("out");
    assertThat(
            Cli.call("plan", Files.writeString(temp.resolve("job.yaml"), job), "--out", out)
                .expect(0)
                .out())
        .contains(
            "stale-b.mat: the right-hand side is b",
            "K-and-M.mat: the matrix is M",
            "updated.tar: the matrix is A/A.mtx");
    assertThat(Cli.run(out, job).expect(0).err()).contains("-A x = -b");
    Duck duck = new Duck(out);
    assertThat(duck.rows("SELECT split_part(family, ' (a=', 1), status FROM runs"))
        .containsExactlyInAnyOrder(
            "stale-b (b from b)|converged",
            "stale-b (b from opts.b)|converged",
            "updated (b from A_b.mtx (copy 2))|converged",
            "K-and-M K (b from K-and-M.mat)|converged",
            "K-and-M M (b from K-and-M.mat)|converged",
            "precision|converged",
            "precision symmetrized|converged",
            "negative|converged",
            "step|converged");
    assertThat(duck.rows("SELECT symmetrize, is_symmetric FROM runs WHERE problem = 'precision'"))
        .containsExactlyInAnyOrder("null|false", "true|true");
    // Release 1.2 hashed the same file and part. It took opts.b, and the first A_b.mtx.
    assertThat(duck.rows("SELECT problem_id FROM runs"))
        .contains(releasedId("stale-b", ".mat", "b"), releasedId("stale-b", ".mat", "opts.b"))
        .doesNotContain(releasedId("updated", ".tar", "A/A_b.mtx"));
  }

  private static String releasedId(String stem, String ending, String part) {
    String content = FileRef.digest(InputFile.of(FOLDER.resolve(stem + ending)));
    return Ids.hex(Ids.of(stem, Ids.of("file", content, content + "/" + part), null));
  }
}
