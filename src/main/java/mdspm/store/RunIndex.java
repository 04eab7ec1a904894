package mdspm.store;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Which runs a result folder holds. It is read without Spark, and takes a few longs a run.
 *
 * @param settled the sorted ids of the runs whose result would not change if they ran again
 * @param unsettled the other runs, each with the longest time limit that it ran out of
 * @param tooLarge the unsettled runs that were skipped for want of memory
 * @param untimed the sorted ids of the runs that await their timings
 * @param timedBriefly the sorted ids of the solved runs whose one time is too short to count
 * @param spectra the problems whose spectrum was estimated, each with the time limit that cut that
 *     short
 * @param hasNewTimes whether the journal has new times for stored runs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record RunIndex(
    long[] settled,
    Map<Long, Double> unsettled,
    Set<Long> errors,
    Set<Long> tooLarge,
    long[] withoutHistory,
    long[] untimed,
    long[] timedBriefly,
    Map<Long, Double> spectra,
    long rows,
    boolean hasNewTimes) {
  public static final RunIndex EMPTY = of(List.of(), List.of());

  /**
   * Stands for the time limit of a run that must be tried again under any limit, as after an error.
   */
  static final double NO_TIME = -1;

  static RunIndex of(List<FileIndex> runs, List<FileIndex> history) {
    long[] settled = union(runs, file -> file.settled);
    Map<Long, Double> unsettled = new HashMap<>();
    Set<Long> errors = new HashSet<>();
    Set<Long> tooLarge = new HashSet<>();
    Map<Long, Double> spectra = new HashMap<>();
    for (FileIndex file : runs) {
      file.unsettled.forEach((id, limit) -> unsettled.merge(id, limit, Math::max));
      errors.addAll(file.errors);
      tooLarge.addAll(file.tooLarge);
      file.spectra.forEach((id, limit) -> spectra.merge(id, limit, Math::max));
    }
    unsettled.keySet().removeIf(id -> contains(settled, id));
    errors.retainAll(unsettled.keySet());
    tooLarge.retainAll(unsettled.keySet());
    long[] withoutHistory =
        except(union(runs, file -> file.iterated), union(history, file -> file.iterated));
    long[] retimed = union(runs, file -> file.retimed);
    long[] untimed = except(union(runs, file -> file.untimed), retimed);
    long rows = runs.stream().mapToLong(file -> file.rows).sum();

    return new RunIndex(
        settled,
        unsettled,
        errors,
        tooLarge,
        withoutHistory,
        untimed,
        except(union(runs, file -> file.timedBriefly), retimed),
        spectra,
        rows,
        retimed.length > 0);
  }

  private static long[] except(long[] ids, long[] sortedOthers) {
    return Arrays.stream(ids).filter(id -> !contains(sortedOthers, id)).toArray();
  }

  private static long[] union(List<FileIndex> files, Function<FileIndex, long[]> part) {
    return sortedOnce(files.stream().map(part).flatMapToLong(Arrays::stream));
  }

  /** Sorts the ids and drops repeats. A stream's {@code distinct} would box them all. */
  private static long[] sortedOnce(LongStream all) {
    long[] ids = all.sorted().toArray();
    return IntStream.range(0, ids.length)
        .filter(k -> k == 0 || ids[k] != ids[k - 1])
        .mapToLong(k -> ids[k])
        .toArray();
  }

  private static boolean contains(long[] sorted, long id) {
    return Arrays.binarySearch(sorted, id) >= 0;
  }

  /**
   * Returns an index in which every run that has had its try counts as done, as within one sweep.
   */
  public RunIndex acceptingErrors() {
    return accepting(errors).accepting(tooLarge);
  }

  /** A job is finished although some runs did not fit. The next sweep may have more memory. */
  public RunIndex acceptingSkips() {
    return accepting(tooLarge);
  }

  private RunIndex accepting(Set<Long> ids) {
    Map<Long, Double> limits = new HashMap<>(unsettled);
    ids.forEach(id -> limits.put(id, Double.POSITIVE_INFINITY));
    return new RunIndex(
        settled,
        limits,
        errors,
        tooLarge,
        withoutHistory,
        untimed,
        timedBriefly,
        spectra,
        rows,
        hasNewTimes);
  }

  public long runs() {
    return settled.length + (long) unsettled.size();
  }

  /** Counts the runs that are in any of some folders. */
  public static long runsInAny(List<RunIndex> folders) {
    return sortedOnce(folders.stream().flatMapToLong(RunIndex::ids)).length;
  }

  private LongStream ids() {
    return LongStream.concat(
        Arrays.stream(settled), unsettled.keySet().stream().mapToLong(Long::longValue));
  }

  /** Tells whether some run has two rows, as after a retry. */
  public boolean hasRepeats() {
    return rows > runs();
  }

  public boolean has(long id) {
    return contains(settled, id) || unsettled.containsKey(id);
  }

  /** Tells whether a run has iterated, and no history of that is stored. */
  public boolean lacksHistory(long id) {
    return contains(withoutHistory, id);
  }

  /**
   * Tells whether estimating a problem's spectrum again, with this time limit in seconds, could add
   * nothing.
   */
  public boolean hasSpectrum(long problemId, double limit) {
    return spectra.getOrDefault(problemId, NO_TIME) >= limit;
  }

  public boolean awaitsTiming(long id) {
    return contains(untimed, id);
  }

  public boolean hasOnlyShortTime(long id) {
    return contains(timedBriefly, id);
  }

  /** Tells whether a file has only runs that are done here. A damaged one has no index. */
  boolean covers(@Nullable FileIndex file) {
    return file != null
        && file.retimed.length == 0
        && file.withNewSpectrum.isEmpty()
        && Arrays.stream(file.settled).allMatch(id -> contains(settled, id))
        && Arrays.stream(file.iterated)
            .allMatch(id -> contains(settled, id) || file.unsettled.containsKey(id))
        // Of two errors, the later one is kept.
        && file.unsettled.entrySet().stream()
            .allMatch(run -> isDone(run.getKey(), Math.max(0, run.getValue())));
  }

  /** Tells whether solving again, with this time limit in seconds, could add nothing. */
  public boolean isDone(long id, double limit) {
    return contains(settled, id) || unsettled.getOrDefault(id, NO_TIME) >= limit;
  }
}
