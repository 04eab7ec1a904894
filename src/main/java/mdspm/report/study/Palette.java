package mdspm.report.study;

import static java.util.Map.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdspm.model.Setting;

/**
 * A built-in method keeps its colour in every chart. The main ones have Okabe and Ito's colours,
 * which readers with any common colour blindness can tell apart, and their variants shades of
 * those. Other contenders get further colours of Tol's.
 */
final class Palette {
  private static final Map<String, String> BUILT_IN =
      Map.ofEntries(
          entry("mdspm", "#0072b2"),
          entry("mdspm scaled", "#56b4e9"),
          entry("mdspm cyclic", "#009e73"),
          entry("mdspm random", "#999933"),
          entry("mdspm shuffled", "#4daf2a"),
          entry("dspm2d", "#d55e00"),
          entry("dspm1d", "#e69f00"),
          entry("gauss_seidel", "#333333"),
          entry("push", "#888888"),
          entry("direct", "#005a52"),
          entry("cg", "#cc79a7"),
          entry("cg jacobi", "#e3a6d2"),
          entry("cg ilu", "#a3246b"),
          entry("cg low_rank", "#6a3d9a"),
          entry("bicgstab", "#a6761d"),
          entry("bicgstab jacobi", "#c9ab73"),
          entry("bicgstab ilu", "#5e3c0b"));
  private static final List<String> FURTHER =
      List.of("#882255", "#332288", "#44aa99", "#aa4499", "#117733", "#cc6677");

  private Palette() {}

  /**
   * Returns a colour for each contender, by its name. One that a job has named gets the colour of
   * its method, if that is still free.
   */
  static Map<String, String> colours(List<Setting> settings) {
    Map<String, String> colours = new HashMap<>();
    settings.stream()
        .map(Setting::contender)
        .filter(BUILT_IN::containsKey)
        .forEach(name -> colours.put(name, BUILT_IN.get(name)));
    int further = 0;
    for (Setting setting : settings) {
      if (!colours.containsKey(setting.contender())) {
        String own =
            setting.isPlugIn()
                ? null
                : BUILT_IN.getOrDefault(setting.kind(), BUILT_IN.get(setting.method()));
        colours.put(
            setting.contender(),
            own == null || colours.containsValue(own)
                ? FURTHER.get(further++ % FURTHER.size())
                : own);
      }
    }
    return colours;
  }
}
