package mdspm.compare.tables;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;

/** Runs queries side by side. Planning a small one takes the driver longer than running it. */
public final class Parallel {
  private Parallel() {}

  public static <T> CompletableFuture<T> start(Supplier<T> query) {
    return new Interruptible<T>()
        .completeAsync(
            query,
            work -> {
              // A new thread inherits Spark's class loader and job labels.
              Thread thread = new Thread(work, "mdspm-query");
              thread.setDaemon(true);
              thread.start();
            });
  }

  /** YARN ends an application by interrupting its driver, which a plain {@code join} ignores. */
  private static final class Interruptible<T> extends CompletableFuture<T> {
    @Override
    public T join() {
      try {
        return get();
      } catch (InterruptedException e) {
        throw new CompletionException(e);
      } catch (ExecutionException e) {
        throw new CompletionException(e.getCause());
      }
    }
  }
}
