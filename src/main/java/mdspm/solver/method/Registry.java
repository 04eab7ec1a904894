package mdspm.solver.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import mdspm.BadInputException;
import mdspm.plugin.MethodType;

/** Finds the methods on the thread's class path, where Spark puts the jars of {@code --jars}. */
public final class Registry {
  private static final Map<ClassLoader, Map<String, Registration>> FOUND = new WeakHashMap<>();

  private Registry() {}

  /**
   * Returns the methods by name, the built-in ones first.
   *
   * @throws BadInputException if a plug-in cannot be loaded, or its name is taken
   */
  public static synchronized Map<String, Registration> all() {
    return FOUND.computeIfAbsent(Thread.currentThread().getContextClassLoader(), Registry::load);
  }

  public static Registration get(String name) {
    Registration method = all().get(name);
    if (method == null) {
      throw new BadInputException(
          "the method " + name + " is not on this class path; send it with --jars");
    }
    return method;
  }

  /** Returns the built-in methods, and runs no code of a plug-in. */
  public static List<Registration> builtIn() {
    return ServiceLoader.load(MethodType.class, Registry.class.getClassLoader()).stream()
        .filter(provider -> PlugIns.isBuiltIn(provider.type()))
        .map(provider -> register(provider.get()))
        .toList();
  }

  private static Map<String, Registration> load(ClassLoader loader) {
    Map<String, Registration> methods = new LinkedHashMap<>();
    for (MethodType type : PlugIns.load(MethodType.class, loader)) {
      Registration method = register(type);
      Registration earlier = methods.put(method.name(), method);
      if (earlier != null) {
        throw PlugIns.refusal(
            type,
            "its name '%s' is taken by %s; choose another"
                .formatted(method.name(), earlier.type().getClass().getName()));
      }
    }
    return Collections.unmodifiableMap(methods);
  }

  private static Registration register(MethodType type) {
    PlugIns.Declaration declared = PlugIns.declaration(type, type::name, type::keys);
    return new Registration(type, declared.name(), declared.keys(), declared.version());
  }
}
