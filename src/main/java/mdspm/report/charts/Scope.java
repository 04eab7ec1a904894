package mdspm.report.charts;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import mdspm.report.study.Instance;
import mdspm.report.study.ProblemNames;

/** The problems that a view is about. */
public record Scope(Kind kind, String label, List<ProblemNames> problems) {
  public enum Kind {
    PROBLEM,
    FAMILY,
    GROUP,
    ALL;

    /** Returns what a figure on this kind of scope is named after. */
    public String nameOf(ProblemNames problem) {
      return switch (this) {
        case PROBLEM -> problem.name();
        case FAMILY -> problem.family();
        case GROUP -> problem.group();
        case ALL -> "all problems";
      };
    }
  }

  static Scope of(Kind kind, List<Instance> instances) {
    List<ProblemNames> problems = instances.stream().map(Instance::names).toList();
    ProblemNames first = problems.isEmpty() ? null : problems.get(0);
    String label = first == null ? "" : kind == Kind.PROBLEM ? first.title() : kind.nameOf(first);
    return new Scope(kind, label, problems);
  }

  static Scope of(Instance instance) {
    return of(Kind.PROBLEM, List.of(instance));
  }

  /** Groups instances into the scopes of one kind, in their order. */
  static Collection<List<Instance>> groups(Kind kind, List<Instance> instances) {
    return instances.stream()
        .collect(
            Collectors.groupingBy(
                instance -> kind.nameOf(instance.names()), LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
