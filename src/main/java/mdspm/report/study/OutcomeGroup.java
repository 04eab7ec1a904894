package mdspm.report.study;

import org.jspecify.annotations.Nullable;

/**
 * Runs that ended alike: a row of outcomes.sql.
 *
 * @param reason the message without its numbers
 * @param message that of one example, like the problem and the setting
 */
public record OutcomeGroup(
    String status,
    @Nullable String warnings,
    @Nullable String cpuModel,
    @Nullable String appVersion,
    @Nullable Double timeLimit,
    @Nullable String reason,
    long runs,
    double cpuSeconds,
    double searchSeconds,
    boolean messageVaries,
    @Nullable String message,
    String problemId,
    String familyJson,
    long n,
    String settingJson) {

  public boolean isSolved() {
    return status.equals("converged");
  }
}
