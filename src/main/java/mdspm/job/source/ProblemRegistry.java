package mdspm.job.source;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import mdspm.plugin.Key;
import mdspm.plugin.ProblemType;
import mdspm.solver.method.PlugIns;
import mdspm.text.Text;

/** Finds the problems on the thread's class path, where Spark puts the jars of {@code --jars}. */
final class ProblemRegistry {
  private static final Map<ClassLoader, Map<String, Registered>> FOUND = new WeakHashMap<>();

  private static final Set<String> COMMON_KEYS = Set.of("storage", "solution", "rhs");

  /** A plug-in with what it declared when it was found. The version is a hash of its code. */
  record Registered(
      ProblemType type, String name, List<Key> keys, String sizeKey, String version) {}

  private ProblemRegistry() {}

  /**
   * Returns the plug-ins by name.
   *
   * @throws BadInputException if one cannot be loaded, or what it declares is not allowed
   */
  static synchronized Map<String, Registered> all() {
    return FOUND.computeIfAbsent(
        Thread.currentThread().getContextClassLoader(), ProblemRegistry::load);
  }

  private static Map<String, Registered> load(ClassLoader loader) {
    Map<String, Registered> problems = new LinkedHashMap<>();
    for (ProblemType type : PlugIns.load(ProblemType.class, loader)) {
      Registered problem = register(type);
      Registered earlier = problems.put(problem.name(), problem);
      if (earlier != null || ProblemReader.isBuiltIn(problem.name())) {
        String owner = earlier == null ? "a built-in problem" : earlier.type().getClass().getName();
        throw PlugIns.refusal(
            type, "its name '%s' is taken by %s; choose another".formatted(problem.name(), owner));
      }
    }
    return Collections.unmodifiableMap(problems);
  }

  private static Registered register(ProblemType type) {
    PlugIns.Declaration declared = PlugIns.declaration(type, type::name, type::keys);
    List<String> names = declared.keys().stream().map(Key::name).toList();
    String sizeKey =
        PlugIns.ask(type, () -> Objects.requireNonNull(type.sizeKey(), "sizeKey() is null"));
    if (!names.contains(sizeKey)) {
      throw PlugIns.refusal(
          type, "its size key " + Text.quote(sizeKey) + " is not one of its keys");
    }
    for (String name : names) {
      if (COMMON_KEYS.contains(name)) {
        throw PlugIns.refusal(
            type, "every problem has the key '" + name + "' already; choose another name");
      }
    }
    return new Registered(
        type,
        declared.name(),
        declared.keys(),
        sizeKey,
        Objects.requireNonNull(declared.version()));
  }
}
