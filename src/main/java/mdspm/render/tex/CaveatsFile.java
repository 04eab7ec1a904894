package mdspm.render.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.compare.Caveat;
import mdspm.model.StopRule;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.Instance;
import mdspm.report.study.OutcomeGroup;
import mdspm.report.study.Sample;
import mdspm.report.study.Study;
import mdspm.text.Decimals;
import mdspm.text.Text;

/** Says once, in plain words, how the methods were compared and what may be in doubt. */
final class CaveatsFile {
  private static final int MAX_RULES = 6;
  private static final int MAX_CAVEATS = 30;

  private static final List<String> METHOD =
      List.of(
          "Unless a figure names a setting, each method has the best of the settings that were tried on each problem.",
          "A speed-up is the rival's cost divided by the method's own, as a geometric mean over the initial guesses that both ran from.",
          "Where a randomised method was run with several seeds, its cost is the geometric mean over them.",
          "Time is the CPU time of the method alone, with its set-up and without its stopping test.",
          "An update is a change to one entry of x.",
          "Two costs are a tie if their ranges of uncertainty overlap.");

  private CaveatsFile() {}

  static String tex(Study study, List<Caveat> caveats) {
    List<String> rules =
        study.instances().stream()
            .map(Instance::stop)
            .distinct()
            .map(CaveatsFile::describe)
            .toList();
    List<String> method = new ArrayList<>(METHOD.stream().map(Tex::text).toList());
    if (!rules.isEmpty()) {
      method.add(
          "Runs stop " + String.join("; or ", capped(rules, MAX_RULES, "under other rules")) + ".");
    }
    timeLimit(study.outcomes()).ifPresent(method::add);
    List<String> items =
        caveats.stream()
            .map(caveat -> Tex.text(caveat.inPlainWords(study.labels())))
            .distinct()
            .toList();
    String list =
        capped(
                items,
                MAX_CAVEATS,
                "There are " + (items.size() - MAX_CAVEATS) + " more such remarks.")
            .stream()
            .collect(
                Collectors.joining(
                    "\n  \\item ", "\\begin{itemize}\n  \\item ", "\n\\end{itemize}"));
    return Figure.fill(
        "caveats",
        Map.of("method", String.join("\n", method), "caveats", items.isEmpty() ? "" : list));
  }

  private static List<String> capped(List<String> parts, int most, String rest) {
    return parts.size() <= most
        ? parts
        : Stream.concat(parts.stream().limit(most), Stream.of(rest)).toList();
  }

  /** A time limit is no part of an instance's stop rule, so this is of the whole sweep. */
  private static Optional<String> timeLimit(List<OutcomeGroup> outcomes) {
    List<Double> limits =
        outcomes.stream()
            .flatMap(outcome -> Stream.ofNullable(outcome.timeLimit()))
            .distinct()
            .sorted()
            .toList();
    if (limits.isEmpty()) {
      return Optional.empty();
    }
    boolean haveAll = outcomes.stream().allMatch(outcome -> outcome.timeLimit() != null);
    String seconds =
        Sample.evenly(limits, 2).stream()
            .map(Decimals::shortest)
            .collect(Collectors.joining(" to "));
    return Optional.of(
        (haveAll ? "Each has" : "Some have") + " a time limit of " + seconds + "~s.");
  }

  private static String describe(StopRule stop) {
    String norm =
        switch (stop.criterion()) {
          case "residual" -> "\\|b - Ax\\|_2 / \\|b\\|_2";
          case "error" -> "\\|x - x^*\\|_\\infty";
          default -> "\\|x_{k+1} - x_k\\|_\\infty";
        };
    return "once $%s < %s$, tested %s, or after at most %s"
        .formatted(
            norm,
            Tex.text(Numerals.exact(stop.tolerance())),
            stop.isFine() ? "also within iterations" : "after each iteration",
            Text.count(stop.maxIterations(), "iteration"));
  }
}
