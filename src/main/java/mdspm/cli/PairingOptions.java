package mdspm.cli;

import java.util.List;
import mdspm.report.study.Question;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who is set against whom, in {@code report} and {@code figures}. */
final class PairingOptions {
  @Option(
      names = "--subject",
      paramLabel = "CONTENDER",
      description =
          "Whom the answer is about, such as 'mdspm m=4'. Default: mdspm, and each plug-in.")
  @Nullable String subject;

  @Option(
      names = "--against",
      paramLabel = "CONTENDER",
      description = "Its baseline, such as 'dspm2d omega=1'. Default: dspm2d.")
  @Nullable String against;

  Question question(List<String> problems) {
    return new Question(subject, against, problems, null);
  }
}
