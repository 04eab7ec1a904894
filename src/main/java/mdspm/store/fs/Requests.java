package mdspm.store.fs;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.hadoop.util.functional.ConsumerRaisingIOE;
import org.apache.hadoop.util.functional.FunctionRaisingIOE;
import org.apache.hadoop.util.functional.FutureIO;

/** Makes requests side by side, since an object store takes long over each but serves many. */
public final class Requests {
  /** Well within the connections that S3A keeps by default. */
  private static final int AT_ONCE = 32;

  private Requests() {}

  /** Returns the answers in order. No request is under way when it fails, unless interrupted. */
  public static <T, R> List<R> map(Collection<T> items, FunctionRaisingIOE<T, R> request)
      throws IOException {
    List<Callable<R>> calls =
        items.stream().<Callable<R>>map(item -> () -> request.apply(item)).toList();
    ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
    try {
      List<R> answers = new ArrayList<>();
      for (Future<R> answer : threads.invokeAll(calls)) {
        answers.add(FutureIO.awaitFuture(answer));
      }
      return answers;
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } finally {
      threads.shutdownNow();
    }
  }

  public static <T> void forEach(Collection<T> items, ConsumerRaisingIOE<T> request)
      throws IOException {
    map(
        items,
        item -> {
          request.accept(item);
          return item;
        });
  }
}
