package mdspm.report.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdspm.BadInputException;
import mdspm.model.Measure;
import mdspm.model.Setting;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * All that the closing summary, the report and the figures are drawn from, in order. The instances
 * and settings may be a sample, but the totals and the outcomes count every run.
 *
 * @param subjects the contenders that the answer is about
 * @param baselines by the name of each contender that has one
 * @param allSettings with the copies that compete for the parts of contenders
 * @param sampling says what was left out
 */
public record Study(
    List<Instance> instances,
    List<Contender> contenders,
    List<Contender> subjects,
    Map<String, String> baselines,
    List<Setting> allSettings,
    MethodLabels labels,
    ProblemLabels problemLabels,
    Totals totals,
    List<OutcomeGroup> outcomes,
    List<String> sampling) {

  public Contender contender(String name) {
    return find(name).orElseThrow();
  }

  private Optional<Contender> find(@Nullable String name) {
    return contenders.stream().filter(contender -> contender.name().equals(name)).findFirst();
  }

  public Contender contenderOf(Setting setting) {
    return contender(setting.contender());
  }

  /** Returns the rival that a contender is first compared with. */
  public Optional<Contender> baselineOf(Contender contender) {
    return find(baselines.get(contender.name()));
  }

  /** Returns each setting once. */
  public List<Setting> settings() {
    return allSettings.stream().filter(setting -> !setting.isCopy()).toList();
  }

  /**
   * Returns those that a chart draws singly, or else those from which it picks each contender's
   * best.
   */
  public List<Setting> settings(boolean showsAll) {
    return showsAll ? settings() : allSettings;
  }

  /**
   * Finds the contender that a user has named with an option.
   *
   * @throws BadInputException if there is none
   */
  public Contender named(String asked, String option) {

    String name = new ContenderIndex(settings()).find(asked, option).name();
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    option
                        + ": "
                        + Text.quote(asked)
                        + " is a part of a contender; give it to --subject or --against too"));
  }

  /** Orders the subjects before the other contenders. */
  public Comparator<Contender> subjectsFirst() {
    return Comparator.comparing(
            (Contender one) -> subjects.contains(one) ? subjects.indexOf(one) : subjects.size())
        .thenComparing(Contender::index);
  }

  /** Returns time, unless some solved run has none that counts. */
  public Measure usualMeasure() {
    return instances.stream()
            .flatMap(instance -> instance.entries().stream())
            .anyMatch(entry -> entry.solved() > 0 && entry.median(Measure.TIME) == null)
        ? Measure.UPDATES
        : Measure.TIME;
  }
}
