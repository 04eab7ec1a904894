package mdspm.report.charts;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdspm.compare.Caveat;
import mdspm.model.Measure;
import mdspm.report.charts.picture.Picture;
import mdspm.report.study.Contender;
import mdspm.report.study.Instance;
import mdspm.report.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * A chart after each of its lists has been chosen from.
 *
 * @param subject null unless the picture depends on the subject
 * @param caption short sentences, of which the first names the problem, the guess and the stop rule
 * @param remarks go on the caption, for the contenders that are shown
 * @param caveats of the verdicts that bear on the picture
 * @param figure how its files begin, or null if it is not printed for a paper
 */
public record View(
    Scope scope,
    @Nullable Contender subject,
    List<Choice> choices,
    Picture picture,
    List<String> caption,
    List<Remark> remarks,
    List<Caveat> caveats,
    @Nullable String figure) {

  /** Drops the empty sentences of the caption. */
  View(Scope scope, List<Choice> choices, Picture picture, String... caption) {
    this(
        scope,
        null,
        choices,
        picture,
        Stream.of(caption).filter(sentence -> !sentence.isEmpty()).toList(),
        List.of(),
        List.of(),
        null);
  }

  View withRemarks(Remark... all) {
    return new View(scope, subject, choices, picture, caption, List.of(all), caveats, figure);
  }

  /** Returns this view with its remarks on some contenders as sentences of its caption. */
  public View worded(Predicate<Contender> isShown) {
    Stream<String> sentences =
        remarks.stream()
            .map(remark -> remark.sentence(isShown))
            .filter(sentence -> !sentence.isEmpty());
    return new View(
        scope,
        subject,
        choices,
        picture,
        Stream.concat(caption.stream(), sentences).toList(),
        List.of(),
        caveats,
        figure);
  }

  View about(@Nullable Contender contender) {
    return new View(scope, contender, choices, picture, caption, remarks, caveats, figure);
  }

  View withCaveats(Stream<Caveat> found) {
    return new View(
        scope, subject, choices, picture, caption, remarks, Caveat.distinct(found), figure);
  }

  /** Adds the caveats of the subjects' verdicts in one measure. */
  View withCaveats(Study study, List<Instance> instances, Measure measure) {
    return withCaveats(
        instances.stream()
            .flatMap(
                instance ->
                    study.subjects().stream().flatMap(one -> instance.verdictsOf(one).stream()))
            .filter(verdict -> verdict.measure() == measure)
            .flatMap(verdict -> verdict.caveats().stream()));
  }

  View printedIf(boolean condition, String name) {
    return new View(
        scope, subject, choices, picture, caption, remarks, caveats, condition ? name : null);
  }
}
