package mdspm.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import mdspm.job.Job;
import mdspm.text.Text;
import org.apache.spark.TaskFailedReason;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.scheduler.SparkListenerTaskStart;
import org.apache.spark.scheduler.TaskInfo;
import scala.Tuple4;

/**
 * Follows the tasks of a stage, and words the progress line. Each task counts the units that it has
 * finished, and the executors' heartbeats bring these counts while the tasks still run.
 */
final class StageProgress extends StageListener {
  /** In seconds. Heartbeats cannot tell the length of anything much shorter. */
  private static final double WORTH_NAMING = 2;

  /** The unit of a batch that a running task is at, and since which {@link System#nanoTime}. */
  private record Place(int batch, int unit, long since) {}

  private final Job job;
  private final List<Batches.Batch> batches;
  private final long counterId;
  private final Map<Long, Place> placesByTask = new HashMap<>();

  /** For each batch, the most units that any attempt has finished. */
  private final int[] finishedUnits;

  private final double totalSeconds;
  private final long began = System.nanoTime();
  private long finishedRuns;
  private double finishedSeconds;
  private final Forecast forecast = new Forecast();

  StageProgress(Job job, List<Batches.Batch> batches, BatchTask task) {
    super(task.firstTask());
    this.job = job;
    this.batches = batches;
    counterId = task.finishedUnits().id();
    finishedUnits = new int[batches.size()];
    totalSeconds = batches.stream().mapToDouble(Batches.Batch::seconds).sum();
  }

  @Override
  public synchronized void onTaskStart(SparkListenerTaskStart event) {
    if (isOwn(event.stageId())) {
      TaskInfo task = event.taskInfo();
      placesByTask.put(task.taskId(), new Place(task.index(), 0, System.nanoTime()));
    }
  }

  @Override
  public synchronized void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate event) {
    // The accessor of these updates returns another type in Scala 2.12 than in 2.13.
    for (Object update : elements(event.productElement(1))) {
      Tuple4<?, ?, ?, ?> ofTask = (Tuple4<?, ?, ?, ?>) update;
      for (Object accumulator : elements(ofTask._4())) {
        if (accumulator instanceof AccumulableInfo counter && counter.id() == counterId) {
          advance((Long) ofTask._1(), ((Long) counter.update().get()).intValue());
        }
      }
    }
  }

  private static List<Object> elements(Object scalaCollection) {
    List<Object> elements = new ArrayList<>();
    for (var rest = ((scala.collection.Iterable<?>) scalaCollection).iterator(); rest.hasNext(); ) {
      elements.add(rest.next());
    }
    return elements;
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
    TaskInfo task = event.taskInfo();
    if (isOwn(event.stageId()) && !(event.reason() instanceof TaskFailedReason)) {
      advance(task.taskId(), batches.get(task.index()).units().size());
    }
    placesByTask.remove(task.taskId());
  }

  private void advance(long taskId, int finished) {
    Place place = placesByTask.get(taskId);
    if (place == null || finished <= place.unit()) {
      return;
    }
    int batch = place.batch();
    placesByTask.put(taskId, new Place(batch, finished, System.nanoTime()));
    while (finishedUnits[batch] < finished) {
      WorkItem unit = batches.get(batch).units().get(finishedUnits[batch]++);
      finishedRuns += unit.runs();
      finishedSeconds += unit.seconds();
    }
    forecast.advance(secondsSince(began), finishedSeconds / totalSeconds);
  }

  /** Returns the line, for a stage that began with this many of its runs done. */
  synchronized String line(Stage stage, long doneBefore, long total) {
    String line =
        "%s: %s of %s done"
            .formatted(
                stage.name(),
                Text.grouped(doneBefore + finishedRuns),
                Text.count(total, stage.noun()));
    OptionalDouble secondsLeft = forecast.secondsLeft(secondsSince(began));
    if (secondsLeft.isPresent()) {
      line += ", about " + Text.duration(secondsLeft.getAsDouble()) + " left";
    }
    return line + longestInProgress().map(longest -> "; " + longest).orElse("");
  }

  private WorkItem unitAt(Place place) {
    return batches.get(place.batch()).units().get(place.unit());
  }

  private Optional<String> longestInProgress() {
    return placesByTask.values().stream()
        .filter(place -> place.unit() < batches.get(place.batch()).units().size())
        .filter(place -> secondsSince(place.since()) >= WORTH_NAMING)
        .min(Comparator.comparingLong(Place::since))
        .map(
            place ->
                "%s so far for %s"
                    .formatted(
                        Text.duration(secondsSince(place.since())), unitAt(place).title(job)));
  }

  private static double secondsSince(long nanoTime) {
    return 1e-9 * (System.nanoTime() - nanoTime);
  }
}
