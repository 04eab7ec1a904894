package mdspm.render.tex;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Map;
import java.util.stream.Stream;
import mdspm.Ids;

/**
 * Short names for files and columns. One stays the same from sweep to sweep, unless it comes to
 * clash.
 */
final class Slugs {
  private static final int LONGEST = 48;

  private final Map<String, Long> uses;

  Slugs(Stream<String> names) {
    uses = names.distinct().collect(groupingBy(Tex::slug, counting()));
  }

  String of(String name) {
    String slug = Tex.slug(name);
    return slug.length() <= LONGEST && uses.getOrDefault(slug, 0L) <= 1
        ? slug
        : slug.substring(0, Math.min(LONGEST, slug.length()))
            + "-"
            + Ids.hex(Ids.of(name)).substring(0, 6);
  }
}
