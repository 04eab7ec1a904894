package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Folders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The report in headless Chromium. It needs chromium and chromedriver on the PATH. */
@Tag("slow")
class ReportIT {
  private static final List<String> NAMES =
      List.of("</script><img src=x onerror=alert(1)>", "=1+1", "a_b & 50%");

  @TempDir Path temp;
  private ChromeDriver browser;

  private static File onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not on the PATH"));
  }

  private Path open(String job) throws Exception {
    Child.submit(
            temp,
            "--driver-memory",
            "1g",
            "run",
            Files.writeString(temp.resolve("job.yaml"), job),
            "--out",
            "out")
        .expect(0);
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--window-size=1200,900",
        "--user-data-dir=" + temp.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            temp.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    options.setCapability(
        "goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
    browser.get("about:blank");
    browser.manage().logs().get(LogType.PERFORMANCE);
    Path report = temp.resolve("out/report.html");
    browser.get(report.toUri().toString());
    return report;
  }

  @AfterEach
  void thePageWasQuietAndOffline() {
    try {
      assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
      assertThat(
              browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                  .map(LogEntry::getMessage)
                  .filter(event -> event.contains("\"Network.requestWillBeSent\"")))
          .isNotEmpty()
          .allMatch(event -> event.matches(".*\"url\":\"(file|data|blob):.*"));
    } finally {
      browser.quit();
    }
  }

  private List<String> sections() {
    return browser.findElements(By.tagName("section")).stream()
        .map(section -> section.getDomAttribute("id"))
        .toList();
  }

  private WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  /** Clicks a button that saves a file, and returns that. */
  private Path save(String section, String button) throws Exception {
    List<Path> before = Folders.list(temp);
    browser
        .findElement(By.xpath("//section[@id='" + section + "']//button[.='" + button + "']"))
        .click();
    for (int wait = 0; wait < 600; wait++) {
      for (Path file : Folders.list(temp)) {
        if (!before.contains(file)
            && file.toString().matches(".*\\.(csv|svg)")
            && Files.size(file) > 0) {
          return file;
        }
      }
      Thread.sleep(100);
    }
    throw new AssertionError("no file was saved");
  }

  @Test
  void everyChartDrawsAndEveryControlWorks() throws Exception {
    open(
        """
        problems:
          - {type: example1, n: [100, 1000], name: "%s"}
          - {type: pde, case: 1, grid: [6, 9], name: "%s"}
          - {type: example2, n: 3, name: "%s"}
        methods: [{type: mdspm, m: [2, 4]}, {type: dspm2d, ij_gap: [2, 30, best]}, cg]
        guesses: [ramp, zero]
        stop: step
        """
            .formatted(NAMES.toArray()));
    List<String> charts =
        List.of("m", "speedup", "convergence", "scaling", "searches", "gaps", "spread", "profile");
    assertThat(sections())
        .startsWith("answer", "table", "map", "best-m")
        .containsSequence(charts)
        .endsWith("failures", "provenance");
    assertThat(find("#answer tbody").getText())
        .contains(NAMES)
        .doesNotContain("at the edge of those tried");
    assertThat(find("#answer details").getRect().getY()).isLessThan(500);
    choose("best-m", "Cost", "updates");
    assertThat(find("#best-m svg").getText()).contains("n = 1,000", "ramp");
    assertThat(chosen("convergence", "Problem")).endsWith("n = 1,000");
    assertThat(find("#table").getText())
        .contains("m = 2", "gap 30", "best gap", "[5]", "[3]", "differ because");
    choose("table", "Settings", "each contender's best");
    assertThat(find("#table thead").getText())
        .containsSubsequence("mD-SPM", "2D-DSPM", "CG")
        .doesNotContain("m = ");
    choose("table", "Settings", "all");

    browser.findElement(By.xpath("//section[@id='answer']//td[.='36']")).click();
    assertThat(find("#answer .opened").getText())
        .contains(
            "best ij_gap",
            "all others",
            "at the edge of those tried",
            "wins",
            "against 2D-DSPM, gap ");
    for (String chart : List.of("convergence", "searches", "speedup", "gaps", "spread")) {
      assertThat(chosen(chart, "Problem")).isEqualTo("=1+1 case 1, n = 36");
    }
    assertThat(chosen("scaling", "Family")).isEqualTo("=1+1 case 1");
    assertThat(find("#failures").getText()).contains("cg needs a symmetric matrix");
    assertThat(browser.findElements(By.tagName("img"))).isEmpty();

    for (String chart : charts) {
      assertThat(
              browser.findElements(
                  By.cssSelector(
                      "#"
                          + chart
                          + " svg path[stroke='#0072b2'], #"
                          + chart
                          + " svg path[stroke='#d55e00']")))
          .as(chart)
          .isNotEmpty();
      for (String list : texts("#" + chart + " select", node -> node.getDomAttribute("name"))) {
        String first = chosen(chart, list);
        List<String> options =
            texts("#" + chart + " select[name='" + list + "'] option", WebElement::getText);
        Set<String> pictures = new HashSet<>();
        for (String option : options) {
          choose(chart, list, option);
          pictures.add(
              find("#" + chart + " svg")
                  .getDomProperty("innerHTML")
                  .replaceAll("zr\\d+[-\\w]*", ""));
        }
        assertThat(pictures)
            .as(chart + " " + list)
            .hasSizeGreaterThanOrEqualTo(Math.min(2, options.size()));
        choose(chart, list, first);
      }
    }
    assertThat(find("#scaling svg").getText())
        .contains("mD-SPM, m = 2, p = ", "time of the method");
    assertThat(find("#searches").getText())
        .contains("The search for the best ij_gap of 2D-DSPM", "from the ramp guess");
    choose("answer", "Subject", "CG");
    assertThat(find("#answer .verdict").getText())
        .startsWith("In time, CG beats the best ij_gap on");
    assertThat(find("#table thead").getText()).containsSubsequence("CG", "mD-SPM");
    Path svg = save("profile", "Save SVG");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("share of the cases", "Performance profiles");
    // cg is skipped on 4 of the 10 instances, and those stay in its denominator.
    assertThat(
            Files.readAllLines(save("profile", "Save data")).stream()
                .filter(row -> row.startsWith("\"CG\"")))
        .last()
        .asString()
        .endsWith(",0.6,\"all problems\",\"cg\"");
  }

  private List<String> texts(String selector, Function<WebElement, String> text) {
    return browser.findElements(By.cssSelector(selector)).stream().map(text).toList();
  }

  private String chosen(String section, String list) {
    return find("#" + section + " select[name='" + list + "'] option:checked").getText();
  }

  private void choose(String section, String list, String option) {
    browser
        .findElement(
            By.xpath(
                "//section[@id='%s']//select[@name='%s']/option[.=\"%s\"]"
                    .formatted(section, list, option)))
        .click();
  }

  private static final String MIXED =
      """
      problems:
        - {type: covariance, n: [60, 90], noise: 0.1}
        - {type: pde, case: 1, grid: 10}
        - {type: pde, grid: 4, c: {from: 1001, to: 1016}}
      methods: [{type: mdspm, m: [1, 4], omega: best}, {type: gauss_seidel, omega: best}, {type: dspm2d, ij_gap: 1}, cg]
      guesses: zero
      stop: {criterion: residual, check: fine}
      """;

  private double script(String code) {
    return ((Number) browser.executeScript(code)).doubleValue();
  }

  @Test
  void thePageFollowsTheReaderAndKeepsAViewInItsAddress() throws Exception {
    open(MIXED);
    choose("searches", "Search", "mD-SPM, m = 4, best ω");
    choose("map", "Problems", "covariance");
    choose("answer", "Subject", "SOR");
    assertThat(chosen("searches", "Search")).isEqualTo("SOR, best ω");

    browser.executeScript("document.querySelector('#convergence').scrollIntoView()");
    String top =
        "return document.querySelector('#convergence .controls').getBoundingClientRect().top";
    double before = script(top);
    choose("convergence", "Problem", "PDE case 1, n = 100");
    assertThat(script(top)).isCloseTo(before, within(2.0));
    assertThat(chosen("map", "Problems")).isEqualTo("all problems");
    assertThat(find("#scaling .alert").getText())
        .contains("PDE case 1, n = 100 has no second size", "covariance");
    choose("convergence", "Cost", "updates");
    assertThat(save("convergence", "Save SVG").getFileName().toString())
        .contains("gauss-seidel", "pde-case-1-n-100", "updates");

    browser.navigate().refresh();
    assertThat(
            List.of(
                chosen("answer", "Subject"),
                chosen("searches", "Problem"),
                chosen("convergence", "Cost")))
        .containsExactly("SOR", "PDE case 1, n = 100", "updates");

    new Actions(browser)
        .click(
            browser.findElement(
                By.xpath(
                    "//section[@id='convergence']//*[name()='text'][starts-with(., '2D-DSPM')]")))
        .perform();
    assertThat(
            browser.findElements(
                By.cssSelector("#convergence svg path[fill='none'][stroke='#d55e00']")))
        .isEmpty();
    assertThat(browser.findElements(By.cssSelector("#convergence svg [stroke-opacity^='0.1']")))
        .isEmpty();

    choose("answer", "Subject", "CG");
    assertThat(find("#answer tbody").getText()).contains("skipped", "cg needs a symmetric matrix");

    choose("map", "Problems", "PDE");
    choose("map", "Cost", "time");
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    browser.navigate().refresh();
    assertThat(script("return document.documentElement.scrollWidth")).isLessThanOrEqualTo(390);
    assertThat(browser.findElements(By.cssSelector("#answer .bar")))
        .isNotEmpty()
        .noneMatch(WebElement::isDisplayed);
    List<String> texts = texts("#map svg text", node -> node.getDomProperty("textContent"));
    assertThat(texts)
        .containsAll(
            IntStream.rangeClosed(1, 16)
                .mapToObj(c -> String.format(Locale.ROOT, "1,%03d", c))
                .toList());
    assertThat(texts.stream().filter(text -> text.endsWith("*")))
        .hasSize(browser.findElements(By.cssSelector("#map .cell")).size());
  }

  @Test
  void theMapShowsEachKindOfCellAndWhoIsQuickest() throws Exception {
    open(
        """
        problems:
          - {type: covariance, n: [20, 300], noise: [10, 0.1]}
          - {type: pde, grid: [1, 6], c: s/h^2, parameters: {s: [0.1, -0.38]}}
        methods: [{type: mdspm, m: [1, 8]}, {type: mdspm, m: 3, selection: cyclic, ij_gap: 1}, {type: dspm2d, ij_gap: [1, 2]}, cg]
        guesses: zero
        stop: {criterion: residual, check: fine, max_iterations: 60}
        repeats: 3
        """);
    choose("map", "Show", "who is quickest");
    assertThat(texts("#map .cell", WebElement::getText))
        .hasSize(4)
        .anyMatch(text -> text.contains("CG"));
    choose("map", "Show", "the subject's speed-up");
    choose("map", "Cost", "iterations");
    assertThat(browser.findElements(By.cssSelector("#map .cell"))).hasSize(4);
    assertThat(find("#map svg").getText()).containsPattern(">[\\d.]+×");
    choose("map", "Up", "rival");
    choose("map", "At noise", "0.1");
    assertThat(find("#map svg").getText())
        .contains("2D-DSPM with gap 1 or 2 (m = 8)", "all others", "mD-SPM cyclic", "CG");
    // The map has the table's rows, and no others.
    assertThat(
            Files.readAllLines(save("map", "Save data")).stream()
                .skip(1)
                .map(line -> line.replace("\"", "").split(",", -1))
                .map(cells -> cells[0] + "|" + cells[2] + "|" + cells[3] + "|" + cells[4]))
        .hasSize(8)
        .containsExactlyInAnyOrderElementsOf(
            new Duck(temp.resolve("out"))
                .rows(
                    "SELECT n, setting, rival_setting, verdict FROM verdicts WHERE contender = 'mdspm' AND measure = 'iterations' AND noise = 0.1"));
    choose("map", "Cost", "time");
    assertThat(texts("#map .cell title", tooltip -> tooltip.getDomProperty("textContent")))
        .anySatisfy(tooltip -> assertThat(tooltip).containsPattern("[\\d.]+ to [\\d.]+"));
    assertThat(Files.readString(save("speedup", "Save data"))).contains("\"low\",\"high\"");
    choose("map", "Problems", "all problems");
    assertThat(find("#map svg").getText()).contains("covariance (noise = 10), n = 300");
    assertThat(find("#map .unknown rect").getDomAttribute("fill")).isEqualTo("url(#open)");
  }

  @Test
  void withoutAGapThereIsStillAnAnswerAndAResidualOfZeroIsDrawn() throws Exception {
    open(
        "{problems: [{type: pde, grid: 6}], methods: [{type: mdspm, m: 2}, cg], guesses: [{type: constant, value: 1}, zero], stop: step}");
    assertThat(find("#answer .verdict").getText())
        .contains("In time, mD-SPM is the quickest of all on");
    assertThat(find("#convergence").getText()).contains("from the zero guess");
    choose("convergence", "Guess", "constant 1");
    assertThat(texts("#convergence svg text", WebElement::getText)).contains("0");
    assertThat(browser.findElements(By.cssSelector("#convergence svg path[stroke='#0072b2']")))
        .isNotEmpty();
  }

  @Test
  void aSweepWhereNothingConvergedSaysSoAndLeavesChartsOut() throws Exception {
    open(
        "{problems: [{type: pde, case: 1, grid: [8, 9]}], methods: [{type: mdspm, m: [2, 3]}, {type: dspm2d, ij_gap: 2}], stop: {criterion: step, max_iterations: 3}}");
    assertThat(sections())
        .containsExactly("answer", "table", "convergence", "failures", "provenance");
    assertThat(find("#answer").getText()).contains("No run was solved");
  }

  @Test
  void runsThatWereNotTimedAreShownInUpdates() throws Exception {
    open(
        "{problems: [{type: pde, case: 1, grid: [6, 8]}], methods: [{type: mdspm, m: [2, 3]}, {type: dspm2d, ij_gap: [1, 2, best]}], guesses: [zero, ramp], repeats: 1}");

    assertThat(find("#answer .verdict").getText()).startsWith("In updates, mD-SPM");
    for (String chart : List.of("table", "map", "scaling", "speedup", "profile")) {
      assertThat(chosen(chart, "Cost")).as(chart).isNotEqualTo("time");
      texts("#" + chart + " select[name='Cost'] option", WebElement::getText)
          .forEach(option -> choose(chart, "Cost", option));
    }
  }

  @Test
  void aHundredThousandRunsStaySmallAndSayWhatIsSampled() throws Exception {
    Path report =
        open(
            """
        problems: [{type: example1, n: {from: 21, to: 45}}, {type: pde, grid: 5, a: {from: 1, to: 475}, scheme: upwind}]
        methods: [{type: mdspm, m: {from: 1, to: 5}}, {type: dspm2d, ij_gap: {from: 1, to: 20}}, {type: gauss_seidel, omega: {from: 0.825, to: 1.26, step: 0.0025}}]
        stop: step
        repeats: 1
        """);
    assertThat(Files.size(report)).isLessThan(5_000_000);
    assertThat(find("main").getText()).contains("100,000 runs");
    assertThat(find("#sampling").getText()).contains("of 500 problems", "of 200 settings");
    assertThat(find("#answer .verdict").getText()).contains("of 500 problems");
  }
}
