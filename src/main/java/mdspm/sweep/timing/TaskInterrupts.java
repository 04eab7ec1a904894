package mdspm.sweep.timing;

import org.apache.spark.TaskContext;

/**
 * Tells a task that Spark has killed from one whose interrupt flag a plug-in has set. Spark marks a
 * task before it interrupts it.
 */
public final class TaskInterrupts {
  private TaskInterrupts() {}

  /** Leaves the thread's interrupt flag set if the task was killed, and clears it otherwise. */
  public static boolean isTaskKilled() {
    boolean unused = Thread.interrupted();
    TaskContext task = TaskContext.get();
    boolean isKilled = task != null && task.isInterrupted();
    if (isKilled) {
      Thread.currentThread().interrupt();
    }
    return isKilled;
  }
}
