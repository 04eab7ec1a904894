package mdspm.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdspm.BadInputException;
import mdspm.job.OptionReader;
import mdspm.model.Setting;
import mdspm.plugin.Key;
import mdspm.solver.Stop;
import mdspm.solver.method.Mdspm;
import mdspm.solver.method.Registration;
import mdspm.solver.method.Registry;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.ISetter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The method and the stop rule of {@code solve}. Each option is the job key of the same name. */
final class SolveOptions {
  private static final String USUAL_METHOD = new Mdspm().name();
  private static final int USUAL_M = 4;

  /** A method's key of such a name becomes --method-NAME. */
  private static final Set<String> OWN_OPTIONS =
      Set.of(
          "matrix variable symmetrize storage solution rhs rhs_variable guess out force method check criterion tolerance max_iterations timeout cpu_limit verbose help"
              .split(" "));

  private final Map<String, String> method = new LinkedHashMap<>(Map.of("type", USUAL_METHOD));
  private final Map<String, String> stop = new LinkedHashMap<>();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "A type of method, as in a job. Default: mdspm with m = 4, or n if that is less.")
  void method(String value) {
    method.put("type", value);
  }

  /** Adds an option for each key of each method. */
  @Spec(Spec.Target.MIXEE)
  void declareKeys(CommandSpec command) {
    Map<String, List<String>> owners = new LinkedHashMap<>();
    for (Registration type : loadableMethods()) {
      for (Key key : type.keys()) {
        owners.computeIfAbsent(key.name(), name -> new ArrayList<>()).add(describe(type, key));
      }
    }
    owners.forEach(
        (key, uses) -> {
          String name = OWN_OPTIONS.contains(key) ? "method_" + key : key;

          command.addOption(
              OptionSpec.builder(
                      Stream.of("--" + name.replace('_', '-'), "--" + name)
                          .distinct()
                          .toArray(String[]::new))
                  .type(String.class)
                  .paramLabel("VALUE")
                  .description("For " + String.join("; ", uses) + ".")
                  .setter(
                      new ISetter() {
                        @Override
                        public <T> T set(T value) {
                          if (value != null) {
                            method.put(key, value.toString());
                          }
                          return value;
                        }
                      })
                  .build());
        });
  }

  /** A faulty plug-in is reported by the command that needs a method, and not by every one. */
  private static Collection<Registration> loadableMethods() {
    try {
      return Registry.all().values();
    } catch (BadInputException faulty) {
      return List.of();
    }
  }

  private static String describe(Registration type, Key key) {
    List<String> words = key.domain().words();
    return type.name()
        + key.conditions().values().stream()
            .map(any -> " " + String.join(" or ", any))
            .collect(Collectors.joining())
        + (words.isEmpty() ? "" : ": " + String.join(", ", words))
        + (key.span().isPresent() ? ": a number or best" : "")
        + key.fallback()
            .map(value -> " (default " + value.replaceFirst("\\.0$", "") + ")")
            .orElse("");
  }

  @Option(
      names = "--check",
      paramLabel = "WHEN",
      description = "fine or iteration. Default: fine, but iteration under step.")
  void check(String value) {
    stop.put("check", value);
  }

  @Option(
      names = "--criterion",
      paramLabel = "NAME",
      description = "residual (the default), error or step.")
  void criterion(String value) {
    stop.put("criterion", value);
  }

  @Option(names = "--tolerance", paramLabel = "T", description = "Default: 1e-6.")
  void tolerance(String value) {
    stop.put("tolerance", value);
  }

  @Option(
      names = {"--max-iterations", "--max_iterations"},
      paramLabel = "K",
      description = "Default: 100000.")
  void maxIterations(String value) {
    stop.put("max_iterations", value);
  }

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "Such as 30s or 10m. Default: none.")
  void timeout(String value) {
    stop.put("timeout", value);
  }

  @Option(
      names = {"--cpu-limit", "--cpu_limit"},
      paramLabel = "TIME",
      description = "Like --timeout, in CPU time.")
  void cpuLimit(String value) {
    stop.put("cpu_limit", value);
  }

  /** Returns the method that was asked for, or says why it is not there. */
  Registration type() {
    return OptionReader.method(method.getOrDefault("type", USUAL_METHOD));
  }

  /** Warns of each option of the stop rule that the user may have meant for the method. */
  List<String> clashes() {
    Registration type = type();
    return type.keys().stream()
        .map(Key::name)
        .filter(key -> stop.containsKey(key) && !method.containsKey(key))
        .map(
            key ->
                "--%1$s goes to the stop rule; the key of %2$s is --method-%1$s"
                    .formatted(key.replace('_', '-'), type.name()))
        .toList();
  }

  Setting setting(int order) {
    Map<String, String> keys = new LinkedHashMap<>(method);
    if (USUAL_METHOD.equalsIgnoreCase(keys.get("type"))) {
      keys.putIfAbsent("m", String.valueOf(Math.min(USUAL_M, order)));
    }
    return OptionReader.setting(keys);
  }

  Stop stop() {
    return OptionReader.stop(stop);
  }
}
