package mdspm.report.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mdspm.model.InstanceKey;
import mdspm.model.Setting;
import mdspm.text.Text;

/**
 * What a study keeps in detail. Each contender's best setting is always kept besides.
 *
 * @param traced the instances whose histories and searches are kept, with {@code tracedSettings}
 * @param paired the contenders whose verdicts against each single rival are kept
 * @param guesses from how many the values of m are compared singly
 * @param notes says what is left out
 */
record Sampling(
    Set<InstanceKey> instances,
    Set<Setting> settings,
    Set<InstanceKey> traced,
    Set<Setting> tracedSettings,
    Set<String> paired,
    int guesses,
    List<String> notes)
    implements Serializable {

  private static final int MAX_ENTRIES = 4000;
  private static final int MAX_SETTINGS = 80;
  private static final int MAX_TRACED = 20;
  private static final int MAX_TRACED_SETTINGS = 24;
  private static final int MAX_PAIRS = 4000;
  private static final int MAX_PAIRED = 3;
  private static final int MAX_READINGS = 8000;
  private static final int MAX_GUESSES = 8;

  /** Samples evenly, within each family and each contender. */
  static Sampling of(List<Catalog.Item> all, List<Setting> allSettings, List<String> subjects) {
    List<String> notes = new ArrayList<>();
    List<Setting> settings = Sample.byGroup(allSettings, Setting::contender, MAX_SETTINGS);
    List<Catalog.Item> shown = Catalog.sample(all, MAX_ENTRIES / Math.max(1, settings.size()));
    if (settings.size() < allSettings.size() || shown.size() < all.size()) {
      notes.add(
          "The tables and the charts show %s and %s, evenly spaced, and each contender's best. The answer's sentence, the profiles and the failures count every problem."
              .formatted(share(shown, all, "problem"), share(settings, allSettings, "setting")));
    }
    List<String> contenders = allSettings.stream().map(Setting::contender).distinct().toList();
    boolean pairsFit =
        (long) shown.size() * contenders.size() * (contenders.size() - 2) <= MAX_PAIRS;
    List<String> paired = new ArrayList<>(subjects.stream().limit(MAX_PAIRED).toList());
    if (pairsFit) {
      paired.addAll(contenders);
    } else {
      notes.add(
          "Verdicts against each single rival are kept for %s alone; use --subject for another."
              .formatted(String.join(" and ", paired)));
    }
    List<Catalog.Item> traced = Catalog.sample(shown, MAX_TRACED);
    List<Setting> tracedSettings =
        Sample.byGroup(settings, Setting::contender, MAX_TRACED_SETTINGS);
    if (traced.size() < shown.size() || tracedSettings.size() < settings.size()) {
      notes.add(
          "Convergence curves and searches are kept for %s, with %s and each contender's best."
              .formatted(
                  Text.count(traced.size(), "problem"),
                  Text.count(tracedSettings.size(), "setting")));
    }
    return new Sampling(
        Catalog.keys(shown),
        Set.copyOf(settings),
        Catalog.keys(traced),
        Set.copyOf(tracedSettings),
        Set.copyOf(paired),
        Math.min(MAX_GUESSES, MAX_READINGS / Math.max(1, shown.size() * settings.size())),
        notes);
  }

  private static String share(List<?> part, List<?> all, String noun) {
    String bound = all.size() == Catalog.MAX_LISTED ? "at least " : "";
    return Text.grouped(part.size()) + " of " + bound + Text.count(all.size(), noun);
  }
}
