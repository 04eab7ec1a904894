package mdspm.solver.method;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;

/**
 * Gives each storage its own copy of a kernel's class, as a C++ template would.
 *
 * <p>The JIT inlines a call only while it has seen one or two receiver types there. With one shared
 * class, a method's speed would depend on which storages had run before it, and so would the time
 * ratios. A kernel has one constructor, and uses no lambda and nothing private of another class,
 * which a copy cannot reach.
 */
final class Specialiser {
  private record CopyKey(Class<?> steps, Class<?> storage, Class<?> callee) {}

  private static final Map<CopyKey, Constructor<?>> COPIES = new ConcurrentHashMap<>();

  private Specialiser() {}

  /** Calls {@code new kernel(work, parameters...)} on the copy for the system's storage. */
  static Steps create(Class<? extends Kernel> kernel, Workspace work, Object... parameters) {
    return create(kernel, kernel, (SolveState) work, parameters);
  }

  /** As above, with a separate copy for each class whose code the steps call. */
  static Steps create(
      Class<? extends Steps> steps, Class<?> callee, SolveState state, Object... parameters) {
    Object[] arguments = new Object[1 + parameters.length];
    arguments[0] = state;
    System.arraycopy(parameters, 0, arguments, 1, parameters.length);
    Constructor<?> copy =
        COPIES.computeIfAbsent(
            new CopyKey(steps, state.system.a.getClass(), callee), key -> copy(key.steps()));
    try {
      return (Steps) copy.newInstance(arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError exhausted) {
        throw exhausted;
      }
      throw new IllegalStateException("cannot set up " + steps.getName(), e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot call " + steps.getName(), e);
    }
  }

  private static Constructor<?> copy(Class<?> steps) {
    try (InputStream code =
        steps.getResourceAsStream("/" + steps.getName().replace('.', '/') + ".class")) {
      byte[] bytes = Objects.requireNonNull(code, steps.getName()).readAllBytes();
      Class<?> copy = MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
      return copy.getDeclaredConstructors()[0];
    } catch (IOException | IllegalAccessException e) {
      throw new LinkageError("cannot copy " + steps.getName(), e);
    }
  }
}
