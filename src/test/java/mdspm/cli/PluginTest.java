package mdspm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.testing.Duck;
import mdspm.testing.Output;
import mdspm.testing.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  private static final String JOB =
      """
      problems: [{type: pde, case: 1, grid: 6}]
      methods: [{type: threshold, theta: {from: 0, to: 0.5, step: 0.5}}, {type: dspm2d, ij_gap: 2}, gauss_seidel]
      stop: {criterion: error, check: fine}
      repeats: 1
      """;

  @TempDir Path temp;

  private Output plan(Path jar, String job) throws Exception {
    return Plugins.with(
        jar,
        () ->
            Cli.call(
                "plan",
                Files.writeString(temp.resolve("job.yaml"), job),
                "--out",
                temp.resolve("out")));
  }

  @Test
  void aSweepComparesVersionsAndOutlivesFaultyMethods() throws Exception {
    String[] sources = {
      Plugins.example(),
      Plugins.source("Throws", "throws", "throw new Error(\"not yet\");"),
      Plugins.source(
          "Flags",
          "flags",
          "Thread.currentThread().interrupt(); throw new IllegalStateException(\"woken\");"),
      Plugins.source("Twice", "twice", "return work.select(2, 1, (step, r, indices) -> 2);"),
      Plugins.source(
          "Beyond",
          "beyond",
          "return work.select(1, 1, (step, r, indices) -> { indices[0] = 36; return 1; });")
    };
    Path out = temp.resolve("out");
    Plugins.with(
        Plugins.jar(temp.resolve("a.jar"), sources),
        () ->
            Cli.run(
                    out,
                    JOB.replace("gauss_seidel", "gauss_seidel, flags, throws, twice, beyond")
                        .replace("repeats: 1", "repeats: 2"))
                .expect(1));
    Duck duck = new Duck(out);
    assertThat(duck.rows("SELECT message FROM runs WHERE status = 'error' ORDER BY method"))
        .satisfiesExactly(
            message ->
                assertThat(message)
                    .contains("beyond failed", "index 36, which is out of range 0 to 35"),
            message -> assertThat(message).contains("flags failed", "woken"),
            message -> assertThat(message).contains("throws failed", "not yet"),
            message -> assertThat(message).contains("twice failed", "repeated the index 0"));
    // With theta = 0 it is Gauss-Seidel.
    assertThat(
            duck.value(
                "SELECT update_speedup, time_speedup > 0 FROM comparisons WHERE method_parameters = '{\"theta\":0,\"omega\":1}' AND baseline_method = 'gauss_seidel'"))
        .isEqualTo("1.0|true");
    assertThat(duck.rows("SELECT DISTINCT measure FROM verdicts WHERE contains(caveat, 'plug-in')"))
        .containsExactly("time");
    assertThat(duck.rows("SELECT n_compared FROM summary WHERE method = 'threshold'"))
        .containsExactly("1", "1");

    assertThat(plan(Plugins.jar(temp.resolve("rebuilt.jar"), sources), JOB).expect(0).out())
        .containsPattern("to do: +0");
    sources[0] = sources[0].replace(">= bar", "> bar");
    assertThat(
            Plugins.with(Plugins.jar(temp.resolve("changed.jar"), sources), () -> Cli.run(out, JOB))
                .expect(0)
                .err())
        .contains("2 done, 2 to do");
    assertThat(
            duck.value(
                "SELECT count(DISTINCT method_version), count(DISTINCT setting) FROM summary WHERE method = 'threshold'"))
        .isEqualTo("2|4");
    assertThat(
            duck.rows("SELECT DISTINCT contender FROM verdicts WHERE contender LIKE 'threshold%'"))
        .hasSize(2);
    String first =
        duck.value("SELECT arg_min(contender, finished_at) FROM runs WHERE method = 'threshold'");
    assertThat(Plugins.with(temp.resolve("a.jar"), () -> Cli.run(out, JOB)).expect(0).out())
        .contains("In time, " + first);
    assertThat(
            duck.value(
                "SELECT count(omega), count(baseline_method_version) FROM comparisons WHERE method = 'twice' AND baseline_method = 'threshold'"))
        .isEqualTo("0|4");

    Files.delete(out.resolve("report.html"));
    Cli.call("report", out).expect(0);
    assertThat(out.resolve("report.html")).content().contains("threshold theta=0.5 #");
    assertThat(Cli.call("report", out, "--subject", "threshold").refusal()).contains("threshold #");
  }

  @Test
  void faultsOfTheJobOrTheJarAreRefused() throws Exception {
    Path jar = Plugins.jar(temp.resolve("a.jar"), Plugins.example());
    assertThat(plan(jar, JOB.replace("to: 0.5", "to: 1.5")).refusal())
        .contains("job.yaml:2: theta.to: expected a number from 0 up to 1");
    assertThat(plan(jar, JOB.replace("theta", "thetta")).refusal())
        .contains("job.yaml:2: thetta", "'theta'");
    assertThat(Cli.call("plan", temp.resolve("job.yaml")).refusal())
        .contains("job.yaml:2: type", "--jars");
    assertThat(
            plan(
                    Plugins.jar(
                        temp.resolve("b.jar"), Plugins.source("Mine", "push", "return null;")),
                    JOB)
                .refusal())
        .contains("Mine", "'push' is taken");
  }

  @Test
  void solveTakesItsKeysAsOptions() throws Exception {
    Path jar = Plugins.jar(temp.resolve("a.jar"), Plugins.example());
    assertThat(
            Plugins.with(
                    jar,
                    () ->
                        Cli.call(
                            "solve",
                            "--matrix",
                            "data/poisson-12.mtx",
                            "--method",
                            "threshold",
                            "--theta",
                            "0.3",
                            "--criterion",
                            "error",
                            "--check",
                            "fine",
                            "--out",
                            temp.resolve("x.mtx")))
                .expect(0)
                .out())
        .contains("threshold theta=0.3 #", "converged");
  }
}
