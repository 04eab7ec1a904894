package mdspm.bench;

import java.util.concurrent.TimeUnit;
import mdspm.matrix.FivePointMatrix;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.problem.Guesses;
import mdspm.problem.Matrices;
import mdspm.solver.LinearSystem;
import mdspm.solver.Method;
import mdspm.solver.Solver;
import mdspm.solver.Stop;
import mdspm.sweep.timing.WarmUp;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Updates a microsecond of every kernel in every storage, at n = 1024. Compare with dspm2d's. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KernelBenchmark {
  @Param({"STRUCTURED", "STENCIL", "SPARSE", "DENSE"})
  public StorageKind storage;

  @Param({
    "dspm2d",
    "dspm1d",
    "gauss_seidel",
    "cg none",
    "bicgstab none",
    "push",
    "mdspm greedy",
    "mdspm scaled",
    "mdspm cyclic",
    "mdspm random",
    "mdspm shuffled"
  })
  public String kind;

  private LinearSystem system;
  private Method method;
  private double[] guess;

  /** JMH reports the rate of each public field. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Work {
    public long updates;

    @Setup(Level.Iteration)
    public void reset() {
      updates = 0;
    }
  }

  @Setup
  public void build() {
    boolean isFull = storage == StorageKind.STRUCTURED || storage == StorageKind.DENSE;
    Storage a =
        isFull
            ? (Storage) Matrices.example2(1024)
            : ((FivePointMatrix) Matrices.pdeCase(1, 32)).symmetricPart();
    system = LinearSystem.withSolutionOfOnes(storage.convert(a));
    method = WarmUp.method(kind, 4);
    guess = Guesses.ramp(1024);
  }

  @Benchmark
  public void solve(Work work) {
    work.updates += Solver.solve(system, method, guess, Stop.DEFAULT).updates();
  }
}
