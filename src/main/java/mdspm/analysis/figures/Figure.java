package mdspm.analysis.figures;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.analysis.tables.Resources;

/** A figure or a table: NAME.tex and NAME.csv. */
record Figure(String name, String tex, String csv) {
  private static final Pattern SLOT = Pattern.compile("<<(\\w+)>>");

  /** Fills the slots of a template, such as {@code <<caption>>}, with TeX. */
  static Figure of(String name, String template, Csv csv, Map<String, String> slots) {
    Map<String, String> all = new HashMap<>(slots);
    all.put("name", name);
    return new Figure(name, fill("head", all) + fill(template, all), csv.toString());
  }

  static String fill(String template, Map<String, String> slots) {
    return SLOT.matcher(Resources.text("/mdspm/analysis/figures/" + template + ".tex"))
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    Objects.requireNonNull(slots.get(slot.group(1)), slot.group())));
  }
}
