package mdspm.sweep.worker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import mdspm.Ids;
import mdspm.solver.Status;
import mdspm.solver.clock.CoreContention;

/**
 * Runs on one problem and guess, which are timed in turn. A machine's speed drifts over seconds,
 * and this way a run and its baselines meet the same drift.
 */
final class TimingGroup {
  private static final long PATIENCE_NANOS = 300_000_000;

  private static final long NAP_NANOS = 2_000_000;
  private static final Allowance WAITING = new Allowance(3);

  private static final class Member {
    final int index;
    final TimedRun timings;
    final Function<Supplier<Outcome>, Outcome> guard;
    Outcome outcome;

    Member(
        int index, Outcome outcome, TimedRun timings, Function<Supplier<Outcome>, Outcome> guard) {
      this.index = index;
      this.outcome = outcome;
      this.timings = timings;
      this.guard = guard;
    }

    boolean wantsMore() {
      return outcome.status() != Status.ERROR && timings.wantsMore();
    }

    void attempt(Runnable work) {
      outcome =
          guard.apply(
              () -> {
                work.run();
                return outcome;
              });
    }
  }

  private final List<Member> members = new ArrayList<>();

  /** Adds a run; {@code guard} turns whatever goes wrong in it into its outcome. */
  void add(
      int index, Outcome outcome, TimedRun timings, Function<Supplier<Outcome>, Outcome> guard) {
    members.add(new Member(index, outcome, timings, guard));
  }

  /** Times all the runs until each is settled, hands them over, and forgets them. */
  void finish(Runner.Listener listener) throws IOException {
    if (members.isEmpty()) {
      return;
    }
    awaitCompiler();
    List<Double> probes = new ArrayList<>();
    while (members.stream().anyMatch(member -> member.wantsMore() && !member.timings.isSettled())) {
      awaitFreeCore();
      probes.add(SpeedProbe.seconds());
      members.stream()
          .filter(Member::wantsMore)
          .forEach(member -> member.attempt(member.timings::timeOnce));
      // Nobody always follows the same neighbour, or always comes first.
      Collections.reverse(members);
    }
    String name = Ids.hex(UUID.randomUUID().getLeastSignificantBits());
    for (Member member : members) {
      Outcome outcome = member.outcome;
      listener.finished(
          member.index,
          outcome.status() == Status.ERROR
              ? outcome
              : outcome.timed(member.timings.result(name, Timing.median(probes))));
    }
    members.clear();
  }

  /** Whoever shares the core may leave it, or this thread may wake on another. */
  private static void awaitFreeCore() {
    while (WAITING.isLeft()
        && Math.min(CoreContention.measure(), CoreContention.measure()) > CoreContention.SLIGHT) {
      long began = System.nanoTime();
      LockSupport.parkNanos(NAP_NANOS);
      WAITING.chargeSince(began);
    }
  }

  /**
   * A problem may take a branch that the warm-up never did, and the JIT then compiles the method
   * again. Tiny runs would have all their timings before it is done.
   */
  private void awaitCompiler() {
    long began = System.nanoTime();
    do {
      members.stream()
          .filter(Member::wantsMore)
          .forEach(member -> member.attempt(member.timings::rehearse));
    } while (System.nanoTime() - began < PATIENCE_NANOS
        && members.stream().anyMatch(member -> member.timings.isRehearsed())
        && HotSpot.isBusy());
  }
}
