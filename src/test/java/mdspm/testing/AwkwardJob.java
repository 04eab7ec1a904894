package mdspm.testing;

import java.util.List;

/** A sweep with all that might break a figure: odd names, zeros, failures and single sizes. */
public final class AwkwardJob {
  public static final List<String> NAMES =
      List.of("50% a_b & c, d", "\\input{x} #1 $ ~^ }{", "αΩ é 中 \"q\"", "=1+1");

  public static final String YAML =
      """
      problems:
        - {type: pde, grid: [4, 6], c: s/h^2, parameters: {s: [1, 0.1]}, name: '%s'}
        - {type: example1, n: 30, name: '%s'}
        - {type: pde, case: 1, grid: 20, name: '%s'}
        - {type: pde, grid: 1, name: '%s'}
        - {type: pde, grid: 5, a: 900, name: diverges}
      methods:
        - {type: mdspm, m: [1, 4]}
        - {type: dspm2d, ij_gap: best}
        - {type: cg, preconditioner: [none, ilu]}
      guesses: zero
      stop: {criterion: residual, max_iterations: 60, cpu_limit: 1m}
      """
          .formatted(NAMES.toArray());

  private AwkwardJob() {}
}
