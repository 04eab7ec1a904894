package mdspm.sweep.worker;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import mdspm.Ids;
import mdspm.solver.clock.CoreContention;
import mdspm.sweep.timing.Allowance;
import mdspm.sweep.timing.SpeedProbe;
import mdspm.sweep.timing.TimedRun;
import mdspm.sweep.timing.Timing;
import mdspm.sweep.timing.TimingOrder;
import mdspm.sweep.timing.WarmUp;

/**
 * Stored runs on one problem, guess and stop, which are timed in turn. A machine's speed drifts
 * over seconds, and this way a run and its baselines meet the same drift.
 */
public final class TimingGroup {

  private static final double REHEARSAL_SECONDS = 0.002;
  private static final long NAP_NANOS = 2_000_000;
  private static final Allowance WAITING = new Allowance(3);

  private record Member(TimingOrder order, BuiltProblem built, TimedRun timings) {}

  private final Runner runner;
  private final List<Member> members = new ArrayList<>();
  private final Map<TimingOrder, Outcome> outcomes = new LinkedHashMap<>();

  public TimingGroup(Runner runner) {
    this.runner = runner;
  }

  /** Solves a run once more, and lets it take part. */
  public void add(TimingOrder order) {
    attempt(
        order,
        () -> {
          Runner.Prepared run = runner.prepare(order);
          members.add(new Member(order, run.built(), run.timings()));
        });
  }

  /** Times all the runs until each is settled. One that fails has an error as its outcome. */
  public Map<TimingOrder, Outcome> finish() {
    if (members.stream().anyMatch(member -> member.timings().isRehearsed())) {
      WarmUp.rehearse(this::rehearse);
    }
    List<Double> probes = new ArrayList<>();
    while (unfinished().stream().anyMatch(member -> !member.timings().isSettled())) {
      awaitFreeCore();
      probes.add(SpeedProbe.seconds());
      unfinished().forEach(member -> attempt(member.order(), member.timings()::timeOnce));
      // Reversing the order keeps any run from always being first, or from always following the
      // same run.
      Collections.reverse(members);
    }
    String name = Ids.hex(UUID.randomUUID().getLeastSignificantBits());
    for (Member member : members) {
      TimedRun timings = member.timings();
      Timing timing =
          timings.isRepeated()
              ? timings.result(name, Timing.median(probes))
              : timings.result(null, Double.NaN);
      outcomes.put(member.order(), Outcome.retimed(member.built(), timing));
    }
    return outcomes;
  }

  private void rehearse() {
    for (Member member : unfinished()) {
      attempt(member.order(), () -> member.timings().rehearse(REHEARSAL_SECONDS));
    }
  }

  private List<Member> unfinished() {
    return members.stream().filter(member -> member.timings().wantsMore()).toList();
  }

  /** A run that fails leaves the group, and the others go on. */
  private void attempt(TimingOrder order, Runnable work) {
    Optional<String> failure =
        runner.guarded(
            order.index(),
            () -> {
              work.run();
              return Optional.empty();
            },
            Optional::of);
    if (failure.isPresent()) {
      members.removeIf(member -> member.order().equals(order));
      outcomes.put(order, Outcome.error(failure.get()));
    }
  }

  /**
   * Sleeps while the core is shared. The other user of the core may stop, or this thread may wake
   * on another core.
   */
  private static void awaitFreeCore() {
    while (WAITING.isLeft()
        && Math.min(CoreContention.measure(), CoreContention.measure()) > CoreContention.SLIGHT) {
      long began = System.nanoTime();
      LockSupport.parkNanos(NAP_NANOS);
      WAITING.chargeSince(began);
    }
  }
}
