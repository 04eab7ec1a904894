package mdspm.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One linear system.
 *
 * @param numbers all that a sweep may have varied, by name
 * @param condition that of (A + Aᵀ)/2, or null if that is not known to be positive definite
 * @param hasDefaultSystem whether it has b = A·1, central differences and no symmetrising
 */
public record Problem(
    String id,
    String type,
    Family family,
    long n,
    @Nullable String version,
    Map<String, Double> numbers,
    @Nullable Integer pdeCase,
    @Nullable String matrixFile,
    @Nullable Double condition,
    boolean hasDefaultSystem) {

  /** The columns of {@code runs} that describe a problem. */
  public record Columns(
      String problemId,
      String problemType,
      String familyJson,
      long n,
      @Nullable String problemVersion,
      @Nullable Integer pdeCase,
      @Nullable String scheme,
      @Nullable Boolean symmetrize,
      @Nullable String solution,
      @Nullable String matrixFile,
      @Nullable String parameters,
      @Nullable Integer dimension,
      @Nullable Double length,
      @Nullable Double noise,
      @Nullable Long problemSeed,
      @Nullable Double lambdaMin,
      @Nullable Double lambdaMax) {

    public Problem decode() {
      boolean hasDefaultSystem =
          "ones".equals(solution) && !"upwind".equals(scheme) && !Boolean.TRUE.equals(symmetrize);
      return new Problem(
          problemId,
          problemType,
          Family.ofJson(familyJson),
          n,
          problemVersion,
          numbers(),
          pdeCase,
          matrixFile,
          lambdaMin != null && lambdaMax != null && lambdaMin > 0
              ? Double.valueOf(lambdaMax / lambdaMin)
              : null,
          hasDefaultSystem);
    }

    private Map<String, Double> numbers() {
      Map<String, Double> numbers = new LinkedHashMap<>();
      numbers.put("n", (double) n);
      Optional.ofNullable(dimension).ifPresent(value -> numbers.put("dimension", (double) value));
      Optional.ofNullable(length).ifPresent(value -> numbers.put("length", value));
      Optional.ofNullable(noise).ifPresent(value -> numbers.put("noise", value));
      Optional.ofNullable(problemSeed)
          .ifPresent(value -> numbers.put("problem_seed", (double) value));
      // A job may call a parameter n.
      Json.fields(parameters)
          .forEach(
              (key, value) -> {
                if (value instanceof Number number) {
                  numbers.put(
                      numbers.containsKey(key) ? "parameter " + key : key, number.doubleValue());
                }
              });
      return numbers;
    }
  }

  /** Tells whether the job has given it a name of its own. */
  public boolean isNamed() {
    return !family.name().equals(type);
  }
}
