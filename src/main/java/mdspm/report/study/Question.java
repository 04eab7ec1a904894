package mdspm.report.study;

import java.util.List;
import mdspm.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * What a study is about.
 *
 * @param subject a contender, which key=value words may narrow, or null for the usual ones;
 *     likewise {@code against}
 * @param problems parts of the names of the problems to show; none stands for all
 * @param job null, unless the study is about the problems of one job alone
 */
public record Question(
    @Nullable String subject, @Nullable String against, List<String> problems, @Nullable Job job) {
  public static final Question USUAL = about(null);

  public static Question about(@Nullable Job job) {
    return new Question(null, null, List.of(), job);
  }
}
