package mdspm.report.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mdspm.compare.Verdict;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Cell;
import mdspm.report.charts.picture.Grid;
import mdspm.report.charts.picture.Heading;
import mdspm.report.charts.picture.Numerals;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.Sample;
import mdspm.report.study.Study;
import org.jspecify.annotations.Nullable;

/** The subject's verdicts, or who is quickest, over any two things that the problems vary in. */
record MapChart(Study study) implements Chart {
  private static final int MAX_VALUES = 60;
  private static final String RIVAL = "rival";
  private static final String FAMILY = "family";

  /** A cell of the map, before it has a place. */
  private record Item(Instance instance, String rival, Cell cell) {}

  /** Something that the items vary in. A list is drawn from the top down, and numbers upwards. */
  private record Variable(
      String name, boolean isList, List<String> values, Function<Item, @Nullable String> valueOf) {
    static Variable of(
        String name, boolean isList, List<Item> sorted, Function<Item, @Nullable String> valueOf) {
      List<String> values =
          sorted.stream()
              .flatMap(item -> Stream.ofNullable(valueOf.apply(item)))
              .distinct()
              .toList();
      return new Variable(name, isList, Sample.evenly(values, MAX_VALUES), valueOf);
    }
  }

  /** Two variables to draw along, and those that are held at one value. */
  private record Layout(Variable across, Variable up, List<Variable> fixed) {}

  /** What a map shows: a subject's verdicts in one measure, or without a subject the quickest. */
  private record Topic(@Nullable Contender subject, Measure measure, Measure usual) {}

  @Override
  public Introduction introduction() {
    return new Introduction(
        "map",
        "The map",
        "A dashed border marks a call without an exact figure, and a star a caveat. Point at a cell for its settings and caveats.",
        "has no verdict for this subject");
  }

  @Override
  public List<View> views() {
    if (study.instances().stream()
        .flatMap(instance -> instance.verdicts().stream())
        .allMatch(verdict -> verdict.call() == Verdict.Call.UNKNOWN)) {
      return List.of();
    }
    Measure usual = study.usualMeasure();
    List<Topic> topics = new ArrayList<>();
    study
        .contenders()
        .forEach(
            subject ->
                Choice.MEASURES.forEach(measure -> topics.add(new Topic(subject, measure, usual))));
    topics.add(new Topic(null, Measure.TIME, usual));
    List<View> views = new ArrayList<>();
    for (Topic topic : topics) {
      Scope.groups(Scope.Kind.GROUP, study.instances())
          .forEach(group -> views.addAll(views(topic, Scope.Kind.GROUP, group)));
      views.addAll(views(topic, Scope.Kind.ALL, study.instances()));
    }
    return views;
  }

  private List<View> views(Topic topic, Scope.Kind kind, List<Instance> instances) {
    List<Item> items = instances.stream().flatMap(instance -> items(topic, instance)).toList();
    if (items.isEmpty()) {
      return List.of();
    }
    Scope scope = Scope.of(kind, instances);
    List<View> views = new ArrayList<>();
    for (Layout layout : layouts(items, kind, topic)) {
      addViews(views, topic, scope, layout, items, List.of());
    }
    return views;
  }

  private Stream<Item> items(Topic topic, Instance instance) {
    VerdictCells cells = new VerdictCells(study, study.labels(), instance);
    Contender subject = topic.subject();
    if (subject == null) {
      return instance.verdicts().isEmpty()
          ? Stream.empty()
          : Stream.of(new Item(instance, Verdict.ALL_OTHERS, cells.quickest()));
    }
    return instance.verdictsOf(subject).stream()
        .filter(verdict -> verdict.measure() == topic.measure())
        .map(verdict -> new Item(instance, verdict.rival(), cells.of(verdict)));
  }

  private List<Layout> layouts(List<Item> items, Scope.Kind kind, Topic topic) {
    Variable rival = rivals(items, topic.subject());
    if (kind == Scope.Kind.ALL) {
      return List.of(
          new Layout(
              rival,
              Variable.of("problem", true, items, item -> item.instance().names().title()),
              List.of()));
    }
    List<Variable> variables = varyingNumbers(items);
    boolean variesInSizeAndMore = variables.size() > 1 && variables.get(0).name().equals("n");
    // Where only the quickest is shown, the rival is no axis unless there is no other.
    if (topic.subject() != null || variables.size() == 1) {
      variables.add(rival);
    }
    List<Layout> layouts = new ArrayList<>();
    for (int first = 0; first < variables.size(); first++) {
      for (int second = first + 1; second < variables.size(); second++) {
        List<Variable> others = new ArrayList<>(variables);
        Variable up = others.remove(second);
        layouts.add(new Layout(others.remove(first), up, others));
      }
    }
    if (variesInSizeAndMore && topic.subject() != null) {
      Variable family = Variable.of(FAMILY, true, items, item -> item.instance().names().family());
      layouts.add(new Layout(variables.get(0), family, List.of(rival)));
    }
    return layouts;
  }

  private Variable rivals(List<Item> items, @Nullable Contender subject) {
    if (subject == null) {
      return Variable.of(RIVAL, true, items, item -> "all methods");
    }
    List<Item> sorted =
        items.stream()
            .sorted(Comparator.comparing(Item::rival, VerdictCells.rivalOrder(study, subject)))
            .toList();
    Map<String, String> labels = new HashMap<>();
    return Variable.of(
        RIVAL,
        true,
        sorted,
        item ->
            labels.computeIfAbsent(item.rival(), rival -> Wording.rival(study, subject, rival)));
  }

  private static List<Variable> varyingNumbers(List<Item> items) {
    List<Variable> variables = new ArrayList<>();
    for (String name :
        items.stream().flatMap(item -> numbers(item).keySet().stream()).distinct().toList()) {
      List<Item> sorted =
          items.stream()
              .filter(item -> numbers(item).containsKey(name))
              .sorted(Comparator.comparing(item -> numbers(item).getOrDefault(name, 0.0)))
              .toList();
      Map<Double, String> texts = new HashMap<>();
      Variable variable =
          Variable.of(
              name,
              false,
              sorted,
              item ->
                  Optional.ofNullable(numbers(item).get(name))
                      .map(value -> texts.computeIfAbsent(value, Numerals::exact))
                      .orElse(null));
      if (variable.values().size() > 1 && (name.equals("n") || !followsTheSize(name, sorted))) {
        variables.add(variable);
      }
    }
    return variables;
  }

  /** A plug-in's size key, such as its grid, would be a second axis for n. */
  private static boolean followsTheSize(String name, List<Item> items) {
    return items.stream()
            .map(item -> Arrays.asList(numbers(item).get("n"), numbers(item).get(name)))
            .distinct()
            .count()
        == items.stream().map(item -> numbers(item).get("n")).distinct().count();
  }

  private static Map<String, Double> numbers(Item item) {
    return item.instance().numbers();
  }

  /** Adds a view for each way to hold the fixed variables that {@code held} has not chosen yet. */
  private void addViews(
      List<View> views,
      Topic topic,
      Scope scope,
      Layout layout,
      List<Item> items,
      List<Choice> held) {
    if (held.size() == layout.fixed().size()) {
      views.add(view(topic, scope, layout, items, held));
      return;
    }
    Variable variable = layout.fixed().get(held.size());
    String list = variable.name().equals(RIVAL) ? "Against" : "At " + variable.name();
    for (String value : variable.values()) {
      List<Item> matching =
          items.stream().filter(item -> value.equals(variable.valueOf().apply(item))).toList();
      if (!matching.isEmpty()) {
        addViews(
            views,
            topic,
            scope,
            layout,
            matching,
            Stream.concat(held.stream(), Stream.of(new Choice(list, value))).toList());
      }
    }
  }

  private View view(Topic topic, Scope scope, Layout layout, List<Item> items, List<Choice> held) {
    Contender subject = topic.subject();
    List<Choice> choices = new ArrayList<>();
    choices.add(new Choice("Show", subject == null ? "who is quickest" : "the subject's speed-up"));
    choices.add(new Choice("Across", layout.across().name()));
    choices.add(new Choice("Up", layout.up().name()));
    if (subject != null) {
      choices.add(Choice.cost(topic.measure(), topic.usual()));
    }
    choices.addAll(held);
    List<Cell> cells = items.stream().map(Item::cell).toList();
    boolean isOverSizes =
        layout.up().name().equals(FAMILY)
            && held.get(0).option().equals(layout.fixed().get(0).values().get(0));
    return new View(
            scope,
            choices,
            grid(layout, items),
            caption(topic, scope, layout, items, held),
            subject == null ? "" : Wording.sharedValues(study, subject),
            VerdictCells.key(cells))
        .about(subject)
        .withCaveats(cells.stream().flatMap(cell -> cell.caveats().stream()))
        .printedIf(
            subject != null
                && topic.measure() == topic.usual()
                && (scope.kind() == Scope.Kind.ALL || isOverSizes),
            "map");
  }

  private String caption(
      Topic topic, Scope scope, Layout layout, List<Item> items, List<Choice> held) {
    String rival = "each rival";
    StringBuilder place =
        new StringBuilder(scope.kind() == Scope.Kind.ALL ? "" : " on " + scope.label());
    for (int k = 0; k < held.size(); k++) {
      String name = layout.fixed().get(k).name();
      if (name.equals(RIVAL)) {
        rival = held.get(k).option();
      } else {
        place.append(", ").append(name).append(" = ").append(held.get(k).option());
      }
    }
    Contender subject = topic.subject();
    String what =
        subject == null
            ? "The quickest method"
            : "Speed-up in %s of %s over %s".formatted(topic.measure(), subject.label(), rival);
    return what
        + place
        + ", "
        + Wording.conditions(items.stream().map(Item::instance).toList())
        + ".";
  }

  private Grid grid(Layout layout, List<Item> items) {
    Variable across = layout.across();
    Variable up = layout.up();
    Map<List<@Nullable String>, Cell> cells = new HashMap<>();
    Map<String, Contender> rivals = new HashMap<>();
    for (Item item : items) {
      String column = across.valueOf().apply(item);
      cells.put(Arrays.asList(column, up.valueOf().apply(item)), item.cell());
      if (column != null
          && across.name().equals(RIVAL)
          && !item.rival().equals(Verdict.ALL_OTHERS)) {
        rivals.put(column, study.contender(item.rival()));
      }
    }
    List<Grid.Row> rows = new ArrayList<>();
    for (String value : up.values()) {
      List<Cell> row =
          across.values().stream()
              .map(column -> cells.getOrDefault(Arrays.asList(column, value), Cell.EMPTY))
              .toList();
      rows.add(up.isList() ? rows.size() : 0, Grid.Row.of(value, row));
    }
    return new Grid(
        across.isList() ? "" : across.name(),
        up.isList() ? "" : up.name(),
        across.values().stream()
            .map(value -> new Heading(value, "", value, Heading.Kind.NUMBER, rivals.get(value)))
            .toList(),
        rows);
  }
}
