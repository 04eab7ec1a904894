package mdspm.render.tex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mdspm.compare.Caveat;
import mdspm.report.charts.Chart;
import mdspm.report.charts.Scope;
import mdspm.report.charts.View;
import mdspm.report.charts.picture.Grid;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Listing;
import mdspm.report.charts.picture.Picture;
import mdspm.report.charts.picture.Plot;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.Question;
import mdspm.report.study.Sample;
import mdspm.report.study.Study;
import mdspm.text.Text;

/**
 * Chooses, names and draws the figures of a study. Their number is bounded, however large it is.
 */
public final class Figures {
  private static final int MAX_SUBJECTS = 3;

  /** Up to this many problems that the user has picked each get their figures. */
  private static final int MAX_PICKED = 20;

  /**
   * How the user wants them.
   *
   * @param only the contenders that are shown; none stands for all
   * @param labelPrefix goes before each LaTeX label
   * @param isPartial whether the sweep had not finished
   */
  public record Options(List<String> only, String labelPrefix, boolean isPartial) {}

  private final Study study;
  private final Options options;
  private final boolean areProblemsPicked;
  private final List<Contender> only;
  private final List<Contender> subjects;
  private final TexPlot plots;
  private final List<String> names = new ArrayList<>();
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Caveat> caveats = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  public Figures(Study study, Question question, Options options) {
    this.study = study;
    this.options = options;
    areProblemsPicked = !question.problems().isEmpty();
    only = options.only().stream().map(name -> study.named(name, "--only")).toList();
    notes.addAll(study.sampling());
    subjects = chooseSubjects(question);
    plots = new TexPlot(study, subjects, !only.isEmpty());
    Chart.all(study).forEach(this::add);
    files.put("caveats.tex", CaveatsFile.tex(study, Caveat.distinct(caveats.stream())));
    String inputs =
        names.stream().map(name -> "\\input{" + name + "}").collect(Collectors.joining("\n"));
    files.put(
        "main.tex",
        Figure.fill(
            "main", Map.of("inputs", names.isEmpty() ? "There is nothing to show." : inputs)));
  }

  /** Unless a subject was asked for, it is one of the contenders that are shown. */
  private List<Contender> chooseSubjects(Question question) {
    List<Contender> shown =
        study.subjects().stream()
            .filter(subject -> question.subject() != null || isShown(subject))
            .toList();
    if (shown.size() > MAX_SUBJECTS) {
      notes.add(
          "Only " + MAX_SUBJECTS + " subjects have verdicts and maps; --subject picks another");
    }
    return shown.isEmpty()
        ? only.stream().limit(1).toList()
        : shown.stream().limit(MAX_SUBJECTS).toList();
  }

  private boolean isShown(Contender contender) {
    return only.isEmpty()
        || only.stream()
            .map(Contender::name)
            .anyMatch(name -> name.equals(contender.name()) || name.equals(contender.whole()));
  }

  private void add(Chart chart) {
    List<View> marked =
        chart.views().stream()
            .filter(
                view ->
                    view.figure() != null
                        && (view.subject() == null || subjects.contains(view.subject())))
            .filter(view -> view.picture().keeping(this::isShown).isPresent())
            .sorted(
                Comparator.comparing((View view) -> view.scope().kind() != Scope.Kind.ALL)
                    .thenComparing(
                        view -> view.subject() == null ? 0 : subjects.indexOf(view.subject())))
            .toList();
    if (marked.isEmpty() && chart.mostFigures() > Chart.FEW_FIGURES) {
      notes.add(
          "There is no figure '"
              + chart.introduction().title()
              + "', as the results have no data for it");
    }
    List<Scope> all =
        marked.stream()
            .map(View::scope)
            .filter(scope -> scope.kind() != Scope.Kind.ALL)
            .distinct()
            .toList();
    List<Scope> chosen =
        areProblemsPicked && all.size() <= MAX_PICKED
            ? all
            : Sample.evenly(largestOfEachFamily(all), chart.mostFigures());
    if (chosen.size() < all.size()) {
      notes.add(
          "The figures '%s' are %s of a possible %s; --problem picks others"
              .formatted(chart.introduction().title(), chosen.size(), all.size()));
    }
    for (View view : marked) {
      if (view.scope().kind() == Scope.Kind.ALL || chosen.contains(view.scope())) {
        view.picture().keeping(this::isShown).ifPresent(picture -> add(view, draw(picture)));
      }
    }
  }

  private static List<Scope> largestOfEachFamily(List<Scope> scopes) {
    Map<String, Scope> last = new LinkedHashMap<>();
    scopes.forEach(scope -> last.put(scope.problems().get(0).family(), scope));
    return List.copyOf(last.values());
  }

  private List<Figure> draw(Picture picture) {
    if (picture instanceof Plot plot) {
      return List.of(plots.draw(plot));
    }
    if (study.instances().size() > Parts.MAX_ROWS) {
      notes.add(
          "The tables and maps show %s of %s; --problem picks others"
              .formatted(Parts.MAX_ROWS, Text.count(study.instances().size(), "problem")));
    }
    return picture instanceof Grid grid
        ? TexGrid.draw(grid)
        : TexTable.draw(subjectsFirst((Listing) picture));
  }

  private Listing subjectsFirst(Listing table) {
    List<Heading> columns = table.columns();
    return table.withColumns(
        IntStream.range(0, columns.size())
            .boxed()
            .sorted(
                Comparator.comparing(
                    place ->
                        subjects.stream()
                            .noneMatch(subject -> subject.equals(columns.get(place).contender()))))
            .toList());
  }

  private void add(View view, List<Figure> parts) {
    caveats.addAll(view.caveats());
    for (int k = 0; k < parts.size(); k++) {
      Figure figure = parts.get(k);
      List<String> caption = new ArrayList<>(view.worded(this::isShown).caption());
      caption.addAll(figure.remarks());
      view.caveats().stream()
          .flatMap(caveat -> caveat.forCaption().stream())
          .distinct()
          .forEach(caption::add);
      caption.add(options.isPartial() ? "The sweep had not finished." : "");
      String name = nameOf(view) + (k == 0 ? "" : "-" + (k + 1));
      names.add(name);
      files.put(name + ".csv", figure.csv().toString());
      files.put(name + ".tex", figure.tex(name, options.labelPrefix(), caption));
    }
  }

  private String nameOf(View view) {
    StringBuilder name = new StringBuilder(Objects.requireNonNull(view.figure()));
    Contender subject = view.subject();
    // A part that stands beside its contender does not take the plain name away from that.
    if (subject != null
        && subjects.stream().anyMatch(other -> !other.equals(subject) && !other.isPart())) {
      name.append('-').append(new Slugs(subjects.stream().map(Contender::stem)).of(subject.stem()));
    }
    Scope.Kind kind = view.scope().kind();
    if (kind != Scope.Kind.ALL) {
      Slugs slugs = new Slugs(study.instances().stream().map(Instance::names).map(kind::nameOf));
      name.append('-').append(slugs.of(kind.nameOf(view.scope().problems().get(0))));
    }
    return name.toString();
  }

  /** Returns the content of each file, by its name. */
  public Map<String, String> files() {
    return files;
  }

  /** Says what is left out. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
