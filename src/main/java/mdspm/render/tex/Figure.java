package mdspm.render.tex;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdspm.compare.tables.Resources;

/**
 * A picture in TeX, before it has a name and a caption.
 *
 * @param template the file that frames it
 * @param slots the TeX for each {@code <<slot>>} of the template
 * @param isWide whether it needs both columns of a page
 * @param remarks sentences for the caption, on how it is drawn and what is left out
 */
record Figure(
    String template, Map<String, String> slots, Csv csv, boolean isWide, List<String> remarks) {
  private static final Pattern SLOT = Pattern.compile("<<(\\w+)>>");

  String tex(String name, String labelPrefix, List<String> caption) {
    Map<String, String> all = new HashMap<>(slots);
    all.put("name", name);
    all.put("prefix", labelPrefix);
    all.put("star", isWide ? "*" : "");
    all.put(
        "caption",
        caption.stream()
            .filter(sentence -> !sentence.isEmpty())
            .map(Tex::text)
            .collect(Collectors.joining("\n    ")));
    return fill("head", all) + (isWide ? fill("wide", all) : "") + fill(template, all);
  }

  static String fill(String template, Map<String, String> slots) {
    return SLOT.matcher(Resources.text("/mdspm/render/tex/" + template + ".tex"))
        .replaceAll(
            slot ->
                Matcher.quoteReplacement(
                    Objects.requireNonNull(slots.get(slot.group(1)), slot.group())));
  }
}
