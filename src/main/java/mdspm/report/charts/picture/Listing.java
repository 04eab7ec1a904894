package mdspm.report.charts.picture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import mdspm.report.study.Contender;
import mdspm.report.study.ProblemNames;
import mdspm.report.study.Sample;
import org.jspecify.annotations.Nullable;

/** A table. Its lines are either all about a problem, or none is. */
public record Listing(List<Heading> columns, List<Line> lines) implements Picture {
  /** {@code details} is what the report shows when the line is opened. */
  public record Line(@Nullable ProblemNames problem, List<Cell> cells, @Nullable Listing details) {
    public Line(List<Cell> cells) {
      this(null, cells, null);
    }
  }

  public Listing withColumns(List<Integer> places) {
    return new Listing(
        Heading.at(places, columns),
        lines.stream()
            .map(line -> new Line(line.problem(), Heading.at(places, line.cells()), line.details()))
            .toList());
  }

  /** Keeps at most this many lines, evenly spaced within each family. */
  public Listing sampled(int limit) {
    return new Listing(
        columns,
        Sample.byGroup(lines, line -> Objects.requireNonNull(line.problem()).family(), limit));
  }

  @Override
  public Optional<Picture> keeping(Predicate<Contender> isShown) {
    List<Integer> places = Heading.kept(columns, isShown);
    return places.isEmpty() ? Optional.empty() : Optional.of(withColumns(places));
  }
}
