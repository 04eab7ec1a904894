package mdspm.render.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdspm.compare.tables.Resources;
import mdspm.model.Json;
import mdspm.report.study.Study;
import mdspm.store.ResultFolder;
import mdspm.store.Submissions;
import mdspm.store.fs.FileSystems;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** One HTML file that holds its data, its scripts and Apache ECharts, and so opens offline. */
public final class Report {
  public static final String DEFAULT_NAME = "report.html";

  private static final String MARK = "<!doctype html><!-- mdspm-sweep report -->";
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.common.min.js";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final String FOLDER = "/mdspm/render/html/";
  private static final Pattern IMPORT = Pattern.compile("from \"\\./([-\\w]+\\.js)\"");
  private static final int MAX_JOBS = 5;

  private Report() {}

  /** Tells whether a path is free, or holds an earlier report and nothing of the user's. */
  public static boolean mayWrite(FileSystems fileSystems, Path file) throws IOException {
    FileSystem fs = fileSystems.of(file);
    if (!fs.exists(file)) {
      return true;
    }
    if (!fs.getFileStatus(file).isFile()) {
      return false;
    }
    try (InputStream in = fs.open(file)) {
      return MARK.startsWith(new String(in.readNBytes(MARK.length()), UTF_8));
    }
  }

  /**
   * Returns the content of the file.
   *
   * @param partial how far each unfinished job has got
   */
  public static byte[] page(Study study, ResultFolder folder, List<String> partial)
      throws IOException {
    String data =
        Page.json(
            study, folder.root().getName(), partial, new Submissions(folder).latest(MAX_JOBS));
    Map<String, String> parts =
        Map.of(
            // Without "<", no text can end the script element that holds the data.
            "data", data.replace("<", "\\u003c"),
            "style", Resources.text(FOLDER + "report.css"),
            "echarts", Resources.text(ECHARTS),
            "modules", importMap());
    String page =
        SLOT.matcher(Resources.text(FOLDER + "report.html"))
            .replaceAll(
                slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
    return (MARK + "\n" + page).getBytes(UTF_8);
  }

  /**
   * Puts main.js and all that it imports into the page, each as an address that holds its text.
   * Such an address has no folder, so the modules import each other by bare names.
   */
  private static String importMap() {
    Map<String, String> addresses = new TreeMap<>();
    Deque<String> wanted = new ArrayDeque<>(List.of("main.js"));
    while (!wanted.isEmpty()) {
      String name = wanted.remove();
      if (!addresses.containsKey(name)) {
        String source = Resources.text(FOLDER + name);
        IMPORT.matcher(source).results().forEach(found -> wanted.add(found.group(1)));
        byte[] bare = IMPORT.matcher(source).replaceAll("from \"$1\"").getBytes(UTF_8);
        addresses.put(
            name, "data:text/javascript;base64," + Base64.getEncoder().encodeToString(bare));
      }
    }
    return Json.write(Map.of("imports", addresses));
  }
}
