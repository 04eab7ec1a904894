package mdspm.job;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.job.source.FileChecker;
import mdspm.job.source.Guess;
import mdspm.job.source.InputFiles;
import mdspm.job.source.PlannedProblem;
import mdspm.job.source.ProblemReader;
import mdspm.job.yaml.Entry;
import mdspm.job.yaml.Faults;
import mdspm.job.yaml.Field;
import mdspm.job.yaml.Numbers;
import mdspm.job.yaml.SweptValues;
import mdspm.job.yaml.Yaml;
import mdspm.model.Setting;
import mdspm.solver.Stop;
import mdspm.text.Text;
import mdspm.text.UserText;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads a job file, and refuses a bad one with all its faults at once. */
public final class JobReader {
  private static final int MAX_BYTES = 1 << 20;

  private JobReader() {}

  public static byte[] load(InputFile file) {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new BadInputException(file.name() + ": a job file is limited to 1 MiB");
      }
      return bytes;
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  public static Job read(String fileName, byte[] content, InputFiles inputs) {
    Node root = Yaml.parse(fileName, UserText.of(content));
    if (!(root instanceof MappingNode mapping)) {
      throw new BadInputException(
          fileName + ":1: a job is a mapping with the keys 'problems' and 'methods'");
    }
    Faults faults = new Faults(fileName);
    FileChecker files = new FileChecker(inputs);
    Entry job = new Entry(mapping, faults);

    String stem = fileName.replaceFirst(".*/", "").replaceFirst("(?<=.)\\.[^.]*$", "");
    String name = job.field("name").or(stem).single(text -> text).orElse(stem);
    SweptValues<PlannedProblem> problems =
        entries(job.field("problems"), "type", entry -> ProblemReader.read(entry, files));
    SweptValues<Setting> settings = entries(job.field("methods"), "type", SettingReader::read);
    SweptValues<Guess> guesses =
        entries(job.field("guesses").or("ramp"), "type", entry -> Guess.read(entry, files));
    SweptValues<Stop> stops =
        entries(job.field("stop").or(Stops.CRITERION), "criterion", Stops::read);
    boolean history = job.field("history").or("true").single(Field::truth).orElse(true);
    boolean spectrum = job.field("spectrum").or("false").single(Field::truth).orElse(false);
    Repeats repeats =
        job.field("repeats").or("auto").single(JobReader::repeats).orElse(Repeats.AUTO);
    job.refuseOtherKeys();

    List<Long> sizes = List.of(problems.size(), settings.size(), guesses.size(), stops.size());
    if (sizes.stream().mapToDouble(size -> Math.max(1, size)).reduce(1, (a, b) -> a * b)
        > Job.MAX_RUNS) {
      faults.add(
          root,
          "problems x methods x guesses x stop",
          String.join(" x ", sizes.stream().map(JobReader::describe).toList())
              + " is above the limit of 10 million runs");
      faults.throwIfAny();
    }
    Job checked =
        new Job(
            name,
            distinct(problems.stream(), PlannedProblem::id, (first, again) -> first),
            distinct(settings.stream(), Setting::id, (first, again) -> first),
            distinct(guesses.stream(), Guess::id, (first, again) -> first),
            distinct(stops.stream(), Stops::id, (a, b) -> Stops.limit(a) < Stops.limit(b) ? b : a),
            history,
            spectrum,
            repeats,
            faults.warnings());
    faults.throwIfAny();
    return checked;
  }

  private static Repeats repeats(String text) {
    if (Text.lower(text).strip().equals("auto")) {
      return Repeats.AUTO;
    }
    Numbers count = Numbers.wholes(1, 1000);
    return Repeats.exactly(
        new Numbers("auto or " + count.description(), true, count.allows())
            .parse(text)
            .intValueExact());
  }

  private static String describe(long size) {
    return size == SweptValues.MANY ? "over a trillion" : Text.grouped(size);
  }

  private static <T> SweptValues<T> entries(
      Field field, String shortKey, Function<Entry, SweptValues<T>> reader) {
    return SweptValues.concat(
        field.items().stream().flatMap(item -> item.entry(shortKey).stream()).map(reader).toList());
  }

  private static <T> List<T> distinct(
      Stream<T> values, ToLongFunction<T> id, BinaryOperator<T> pick) {
    Map<Long, T> byId = new LinkedHashMap<>();
    values.forEachOrdered(value -> byId.merge(id.applyAsLong(value), value, pick));
    return List.copyOf(byId.values());
  }
}
