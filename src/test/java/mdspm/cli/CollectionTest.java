package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.matrix.io.Samples;
import mdspm.testing.Output;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One system in every format, in a folder as it is downloaded. */
class CollectionTest {
  @TempDir Path temp;

  @BeforeEach
  void download() throws IOException {
    Path suite = Files.createDirectory(temp.resolve("suite"));
    Files.writeString(suite.resolve("text.mtx"), Samples.MATRIX);
    Files.writeString(suite.resolve("text_b.mtx"), Samples.RHS);
    Files.writeString(
        suite.resolve("minus.mtx"),
        "%%MatrixMarket matrix array real symmetric\n3 3\n-4\n1\n0\n-5\n2\n-6\n");
    Files.writeString(suite.resolve("minus_b.mtx"), "-1\n0\n2.5\n");
    Files.write(
        suite.resolve("tar.tar.gz"),
        Samples.archive("tar/tar.mtx", Samples.MATRIX, "tar/tar_b.mtx", Samples.RHS));
    Files.write(suite.resolve("bare.tar.gz"), Samples.archive("bare/bare.mtx", Samples.MATRIX));
    Files.copy(
        Path.of("src/test/resources/mdspm/matrix/io/matlab/problem.mat"),
        suite.resolve("matlab.mat"));
  }

  @Test
  void oneGlobRunsThemAllToTheSameCounts() throws IOException {
    Path out = temp.resolve("out");
    Output run =
        Cli.run(
            out,
            """
            problems: {type: file, path: suite/*, rhs: "{name}_b.mtx"}
            methods: {type: mdspm, m: 2}
            stop: step
            repeats: 1
            """);
    assertThat(run.expect(0).err())
        .contains("bare_b.mtx is missing", "minus.mtx: the whole diagonal");
    String query =
        "SELECT array_join(sort_array(collect_list(problem)), ' ') AS problems, status FROM runs"
            + " GROUP BY status, iterations, updates, relative_residual ORDER BY status";
    assertThat(Cli.call("sql", out, query, "--format", "csv").expect(0).out().lines())
        .containsExactly("problems,status", "matlab minus tar text,converged", "bare,skipped");
  }

  @Test
  void solveWritesTheSameBits() throws IOException {
    String expected = solve("text.mtx", temp.resolve("suite/text_b.mtx"));
    for (String matrix : List.of("text.mtx", "minus.mtx", "tar.tar.gz", "matlab.mat")) {
      assertThat(solve(matrix, "{name}_b.mtx")).as(matrix).isEqualTo(expected);
    }
    assertThat(solve("text.mtx", temp.resolve("suite/matlab.mat"))).isEqualTo(expected);
  }

  private String solve(String matrix, Object rhs) throws IOException {
    Path x = temp.resolve("x.mtx");
    Cli.call(
            "solve",
            "--matrix",
            temp.resolve("suite/" + matrix),
            "--rhs",
            rhs,
            "--m",
            2,
            "--out",
            x,
            "--force")
        .expect(0);
    return Files.readString(x);
  }
}
