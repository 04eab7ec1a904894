package mdspm.text;

import static java.util.Map.entry;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What other tools call this program's words. Spelling alone would miss them, or mislead. */
final class Synonyms {
  private static final Map<String, List<String>> OF_WORD =
      Map.ofEntries(
          entry("gauss_seidel", List.of("gs", "sor", "seidel", "successiveoverrelaxation")),
          entry(
              "cg", List.of("conjugategradient", "conjugategradients", "conjgrad", "kspcg", "pcg")),
          entry("bicgstab", List.of("bcgs", "kspbcgs")),
          entry("preconditioner", List.of("pc", "pctype", "precond")),
          entry("ilu", List.of("ilu0", "ic", "ic0", "icc", "ichol")),
          entry("mdspm", List.of("spm", "mddspm", "greedy")),
          entry("dspm2d", List.of("2ddspm", "2dspm", "2d")),
          entry("dspm1d", List.of("1ddspm", "1dspm", "1d")),
          entry("m", List.of("blocksize")),
          entry("omega", List.of("w", "relax", "relaxation", "soromega")),
          entry("tolerance", List.of("tol", "rtol", "reltol", "eps", "epsilon")),
          entry("max_iterations", List.of("maxit", "maxiter", "maxiters", "itmax", "niter")),
          entry("timeout", List.of("timelimit", "maxtime", "walltime")),
          entry("methods", List.of("solver", "solvers")),
          entry("guesses", List.of("x0", "initialguess")),
          entry("type", List.of("method", "solver", "kind")),
          entry("path", List.of("file", "files", "filename", "matrix", "glob")),
          entry("rhs", List.of("b")),
          entry("from", List.of("start", "min", "begin", "low")),
          entry("to", List.of("stop", "end", "max", "high")),
          entry("step", List.of("by", "stride", "increment")),
          entry("times", List.of("factor", "ratio")),
          entry("general", List.of("unsymmetric", "nonsymmetric", "asymmetric", "notsymmetric")),
          entry("skew-symmetric", List.of("antisymmetric")),
          entry("coordinate", List.of("sparse", "coo")),
          entry("array", List.of("dense")),
          entry("asin", List.of("arcsin")),
          entry("acos", List.of("arccos")),
          entry("atan", List.of("arctan")));

  private Synonyms() {}

  /** Returns the known word that {@code typed} stands for, however its parts are joined. */
  static Optional<String> find(String typed, Collection<String> known) {
    String joined = join(typed);
    return known.stream()
        .filter(
            word ->
                join(word).equals(joined) || OF_WORD.getOrDefault(word, List.of()).contains(joined))
        .findFirst();
  }

  private static String join(String word) {
    return word.replaceAll("[-_ \u2013]", "");
  }
}
