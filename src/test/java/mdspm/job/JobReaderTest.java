package mdspm.job;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.job.source.Guess;
import mdspm.model.Setting;
import mdspm.solver.Check;
import mdspm.solver.Criterion;
import mdspm.solver.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobReaderTest {
  private static final String CLEAN =
      """
      problems:
        - {type: example1, n: 1000000}
        - {type: pde, case: 1, grid: 8, scheme: upwind}
      methods:
        - {type: dspm2d, ij_gap: 2}
        - gauss_seidel
      stop: {criterion: residual, tolerance: 1e-6}
      """;

  private static Job with(String problems, String methods, String rest) {
    return Jobs.read("problems: [" + problems + "]\nmethods: [" + methods + "]\n" + rest);
  }

  @Test
  void theStepIsCheckedAfterEachIterationAndAGapIsSearchedFor() {
    Job job = with("{type: example1, n: 4}", "dspm2d, dspm1d", "stop: {criterion: [step, error]}");

    assertThat(job.stops()).extracting(Stop::check).containsExactly(Check.ITERATION, Check.FINE);
    assertThat(job.stops().get(0)).isEqualTo(Stop.DEFAULT);
    assertThat(job.settings())
        .extracting(Setting::label)
        .containsExactly("dspm2d gap=best", "dspm1d gap=best");
  }

  @Test
  void defaultsGiveAFairComparison() {
    Job job = with("{type: example1, n: 4}", "cg", "");
    assertThat(job)
        .isEqualTo(
            new Job(
                "job",
                job.problems(),
                job.settings(),
                List.of(Guess.RAMP),
                List.of(new Stop(Criterion.RESIDUAL, 1e-6, 100_000, null, Check.FINE)),
                true,
                false,
                Repeats.AUTO,
                List.of()));
  }

  static Stream<byte[]> spellings() {
    return Stream.concat(
        Stream.of(
                "\uFEFF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.toUpperCase(Locale.ROOT),
                CLEAN.replace("1e-6", "1E-6"),
                CLEAN.replace("1e-6", "1.0e-06").replace("1000000", "1e6"),
                CLEAN.replace("1e-6", "'0.000001'").replace("1000000", "1_000_000"),
                CLEAN.replace("gauss_seidel", "Gauss-Seidel"),
                CLEAN.replace("{type: dspm2d,", "{<<: {type: dspm2d},"),
                "---\n" + CLEAN + "...\n")
            .map(text -> text.getBytes(UTF_8)),
        Stream.of(CLEAN.getBytes(UTF_16), ("\uFEFF" + CLEAN).getBytes(UTF_16LE)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("spellings")
  void everySpellingReadsAlikeInAnyLocale(byte[] bytes) {
    Job clean = Jobs.read(CLEAN);
    Locale before = Locale.getDefault();
    // Turkish has a dotless i and a decimal comma.
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(JobReader.read("dir/job.yaml", bytes, new Jobs(Map.of()))).isEqualTo(clean);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {from: 2, to: 5}                  | [2, 3, 4, 5]
      {from: 16, to: 60, step: 16}      | [16, 32, 48]
      {from: 5, to: 1, step: -2}        | [5, 3, 1]
      {from: 1000, to: 1e6, times: 10}  | [1000, 10000, 100000, 1000000]
      {from: 1, to: 999, times: 10}     | [1, 10, 100]
      {from: 8, to: 30, times: 1.5}     | [8, 12, 18, 27]
      {from: 3, to: 3}                  | [3]
      [7, {from: 6, to: 8}]             | [7, 6, 8]
      """)
  void rangesAreInclusive(String range, String values) {
    assertThat(
            with("{type: example1, n: 4}", "{type: mdspm, m: " + range + "}", "")
                .settings()
                .stream()
                .map(setting -> (int) setting.number("m").orElseThrow())
                .toList())
        .hasToString(values);
  }

  @Test
  void rangesOfRealsHitTheValuesThatAUserWouldType() {
    Job job =
        with(
            "{type: example1, n: 4}",
            "{type: gauss_seidel, omega: {from: 0.1, to: 0.3, step: 0.1}}",
            "stop: {tolerance: {from: 1e-4, to: 1e-8, times: 0.01}, timeout: 1h30m}");
    assertThat(job.settings())
        .extracting(setting -> setting.column("omega"))
        .containsExactly(0.1, 0.2, 0.3);
    assertThat(job.stops()).extracting(Stop::tolerance).containsExactly(1e-4, 1e-6, 1e-8);
    assertThat(job.stops()).extracting(Stop::timeout).containsOnly(Duration.ofMinutes(90));
  }

  @Test
  void listsAreCrossedAndARunNamedTwiceRunsOnce() {
    Job job =
        with(
            "{type: pde, case: [1, 2], grid: [4, 8]}, {type: pde, case: 1, grid: 4, scheme: central}",
            "{type: mdspm, m: [2, 3], selection: [greedy, cyclic], ij_gap: [1, 2]}, {type: mdspm, m: 2}",
            "guesses: [ramp, {type: random, seed: [1, 2]}, Ramp]");
    assertThat(List.of(job.problems().size(), job.settings().size(), job.guesses().size()))
        .containsExactly(4, 6, 3);
    assertThat(Jobs.runIds(job)).hasSize(72).doesNotHaveDuplicates();
    assertThat(Stream.iterate(0, k -> k + 1).limit(72).map(job::run)).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ij_gap: 2       | ij_gpa: 2        | job.yaml:5: ij_gpa: unknown key; did you mean 'ij_gap'?
      ij_gap: 2       | ij_gap: 2, IJ_GAP: 3 | job.yaml:5: IJ_GAP: repeated key
      ij_gap: 2       | ij_gap: []       | job.yaml:5: ij_gap: the list is empty
      ij_gap: 2       | ij_gap: 2.5      | job.yaml:5: ij_gap: expected a whole number
      ij_gap: 2       | ij_gap: [[2]]    | job.yaml:5: ij_gap: expected a single value, not a list
      ij_gap: 2       | ij_gap: null     | job.yaml:5: ij_gap: null is no value here
      dspm2d, ij_gap: 2 | mdspm, m: 0    | job.yaml:5: m: expected a whole number from 1
      dspm2d          | mdspm, m: 2      | job.yaml:5: ij_gap: mdspm takes it only with the selection cyclic
      gauss_seidel    | gaus_seidel      | job.yaml:6: type: unknown value 'gaus_seidel'; did you mean 'gauss_seidel'?
      gauss_seidel    | mdspm            | job.yaml:6: m: required
      grid: 8         | grid: {from: 2, to: 9, step: 0}  | job.yaml:3: grid: the range from 2 to 9 never ends
      grid: 8         | grid: {from: 2, to: 9, times: 1} | never ends
      grid: 8         | grid: {from: 9, to: 2}           | never ends
      grid: 8         | grid: {from: 2, to: 9, by: 2}    | job.yaml:3: by: unknown key; did you mean 'step'?
      grid: 8         | grid: 8, a: x    | job.yaml:3: case: give either a case
      case: 1         | case: 4          | job.yaml:3: case: expected a whole number from 1 to 3
      case: 1         | a: 2*z           | job.yaml:3: a: unknown name 'z' at character 3
      case: 1, grid: 8 | c: 1/(x-0.5), grid: [8, 9] | job.yaml:3: c: '1/(x-0.5)' is not finite (Infinity) at x = 0.5, y = 0.1 on grid 9
      1e-6            | -1e-6            | job.yaml:7: tolerance: expected a number that is not negative
      1e-6            | .nan             | job.yaml:7: tolerance: expected a number
      1e-6            | 1e-999           | job.yaml:7: tolerance: '1e-999' is out of range
      1e-6            | 1e-6, timeout: soon | job.yaml:7: timeout: expected a time
      ij_gap: 2       | ij_gap: 2,3      | job.yaml:5: 3: a comma inside { } starts a new key
      ij_gap: 2       | ij_gap: '2,3,4'  | write a list: [2, 3, 4]
      ij_gap: 2       | ij_gap: 2 3      | write a list: [2, 3]
      ij_gap: 2       | ij_gap: '1,000'  | for one number, write 1000
      ij_gap: 2       | ij_gap: 2..5     | a range is written like {from:
      1e-6            | '0,001'          | for one number, write 0.001
      1e-6            | {from: 1e-4, to: 1e-8} | never ends with step 1; add 'step'
      1e-6            | 1e-6, max_iterations: null | give one, or leave the key out for 100000
      1e-6            | 1e-6, max_iterations: none | max_iterations: expected a whole number
      tolerance       | rtol             | did you mean 'tolerance'?
      residual        | 'residual,step'  | write a list: [residual, step]
      gauss_seidel    | cg, gauss_seidel | write a list: [cg, gauss_seidel]
      gauss_seidel    | type:cg          | write 'type: cg'
      gauss_seidel    | {type: [cg, mdspm]} | give each type an entry of its own
      gauss_seidel    | SOR              | did you mean 'gauss_seidel' with 'omega'?
      gauss_seidel    | gs               | did you mean 'gauss_seidel'?
      gauss_seidel    | Conjugate Gradient | did you mean 'cg'?
      dspm2d          | 2D-DSPM          | did you mean 'dspm2d'?
      n: 1000000      | rhs: {name}_b.mtx | put a path with {name} in quotes
      stop:           | stpo:            | job.yaml:7: stpo: unknown key; did you mean 'stop'?
      methods:        | method:          | job.yaml:1: methods: required
      n: 1000000}     | n: 1000000       | job.yaml:3: not valid YAML
      n: 1000000      | n: {from: 1, to: 4e8} | is above the limit of 10 million runs
      """)
  void aFaultIsNamedByLineKeyAndCause(String good, String bad, String message) {
    assertThatThrownBy(() -> Jobs.read(CLEAN.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMissingSpaceIsTheOnlyFault() {
    assertThatThrownBy(() -> Jobs.read(CLEAN.replace("ij_gap: 2", "ij_gap:2")))
        .hasMessage("dir/job.yaml:5: ij_gap: write 'ij_gap: 2', with a space after the colon");
    assertThatThrownBy(() -> Jobs.read(CLEAN + "repeats:3\nhistory: false"))
        .hasMessageContaining("write 'repeats: 3'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "~", "None"})
  void noneLeavesOutAKeyThatHasNoDefault(String none) {
    assertThat(Jobs.read(CLEAN.replace("1e-6", "1e-6, timeout: " + none)))
        .isEqualTo(Jobs.read(CLEAN));
  }

  @Test
  void noneIsAlsoAName() {
    Job job = with("{type: example1, n: 4, name: none}", "cg", "name: None");
    assertThat(List.of(job.name(), job.problems().get(0).label())).containsExactly("None", "none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {from: 1.0, to: 1.9}        | 1 | true
      {from: 1, to: 2}            | 2 | true
      {from: 0.5, to: 2.5}        | 3 | true
      {from: 1, to: 2, step: 1}   | 2 | false
      {from: 1, to: 3}            | 3 | false
      {from: 1.5, to: 1.5}        | 1 | false
      """)
  void theDefaultStepBetweenRealsGetsAWarning(String range, int values, boolean isWarned) {
    Job job =
        with(
            "{type: example1, n: {from: 4, to: 5}}",
            "{type: gauss_seidel, omega: " + range + "}",
            "");
    assertThat(job.settings()).hasSize(values);
    assertThat(job.warnings())
        .hasSize(isWarned ? 1 : 0)
        .allSatisfy(
            warning -> assertThat(warning).contains("job.yaml:2: omega", "'step'", "'times'"));
  }

  @Test
  void anotherEncodingIsRefusedOutsideComments() {
    Charset windows = Charset.forName("windows-1252");
    assertThat(
            JobReader.read("job.yaml", (CLEAN + "# naïve").getBytes(windows), new Jobs(Map.of()))
                .size())
        .isEqualTo(Jobs.read(CLEAN).size());
    assertThatThrownBy(
            () ->
                JobReader.read(
                    "job.yaml", (CLEAN + "name: naïve").getBytes(windows), new Jobs(Map.of())))
        .hasMessageContainingAll("job.yaml:8:", "save the file as UTF-8");
  }

  @Test
  void allFaultsComeAtOnceInOrder() {
    String job =
        CLEAN
                .replace("1e-6", "-1")
                .replace("n: 1000000", "n: many")
                .replace("ij_gap: 2", "ij_gap: 0")
            + "history: maybe";
    assertThatThrownBy(() -> Jobs.read(job))
        .satisfies(
            e ->
                assertThat(e.getMessage().lines().map(line -> line.split(": ", -1)[1]))
                    .containsExactly("n", "ij_gap", "tolerance", "history"));
  }

  @Test
  void statedLimitsAreRefused() {
    assertThatThrownBy(() -> Jobs.read("a: " + "[".repeat(100_000)))
        .hasMessageContaining("depth of 20");
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x]\n");
    for (int k = 1; k < 30; k++) {
      bomb.append("a" + k + ": &a" + k + " [" + ("*a" + (k - 1) + ", ").repeat(4) + "]\n");
    }
    assertThatThrownBy(() -> Jobs.read(bomb.toString())).hasMessageContaining("aliases expand");
    assertThatThrownBy(() -> Jobs.read("problems: &p [*p]")).hasMessageContaining("aliases expand");
    InputFile large =
        new InputFile("job.yaml", () -> new ByteArrayInputStream(new byte[(1 << 20) + 1]));
    assertThatThrownBy(() -> JobReader.load(large))
        .hasMessage("job.yaml: a job file is limited to 1 MiB");
    assertThatThrownBy(() -> Jobs.read("# nothing\n"))
        .hasMessage("dir/job.yaml:1: the job file is empty");
  }

  @Test
  void filesAreCheckedBeforeAnySolve() {
    Jobs jobs =
        new Jobs(
            Map.of(
                "a.mtx",
                "%%MatrixMarket matrix array real general\n1 1\n2\n",
                "b.txt",
                "1\n2\n",
                "c.mtx",
                "1 1 1"));
    assertThatThrownBy(
            () ->
                jobs.parse(
                    "methods: cg\nproblems:\n- {type: file, path: a.mtx, rhs: b.txt}\n- {type: file, path: c.mtx}"))
        .hasMessageContaining(
            "job.yaml:3: rhs: b.txt:2: the vector has length 2, but the matrix has order 1")
        .hasMessageContaining("job.yaml:4: path: c.mtx:1: no %%MatrixMarket banner");
  }
}
