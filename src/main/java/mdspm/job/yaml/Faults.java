package mdspm.job.yaml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdspm.BadInputException;
import mdspm.text.Text;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;

/** Gathers what is wrong with a job file, so that the user sees it all at once. */
public final class Faults {
  private static final int MAX_SHOWN = 100;

  private final String file;
  private final Map<String, Integer> lineOfFault = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public Faults(String file) {
    this.file = file;
  }

  /** Returns a list whose keys came as command-line options. */
  public static Faults ofOptions() {
    return new Faults("");
  }

  public boolean areOptions() {
    return file.isEmpty();
  }

  public void add(Node place, String key, String cause) {
    if (lineOfFault.size() <= MAX_SHOWN) {
      lineOfFault.put(describe(place, key, cause), line(place));
    }
  }

  /** Notes what is valid, but may not be what was meant. */
  public void warn(Node place, String key, String cause) {
    if (warnings.size() < MAX_SHOWN) {
      warnings.add(describe(place, key, cause));
    }
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private String describe(Node place, String key, String cause) {
    String where =
        areOptions()
            ? "--" + (key.equals("type") ? "method" : key.replace('_', '-'))
            : file + ":" + line(place) + ": " + key;
    return Text.printable(where + ": " + cause);
  }

  private static int line(Node place) {
    return place.getStartMark().map(Mark::getLine).orElse(0) + 1;
  }

  public void throwIfAny() {
    if (lineOfFault.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>(lineOfFault.keySet());
    lines.sort(Comparator.comparing(fault -> lineOfFault.getOrDefault(fault, 0)));
    if (lines.size() > MAX_SHOWN) {
      lines.set(MAX_SHOWN, file + ": only the first " + MAX_SHOWN + " faults are shown");
    }
    throw new BadInputException(lines);
  }
}
