package mdspm.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code report} and {@code figures} both take. */
final class SubjectOption {
  @Option(
      names = "--subject",
      paramLabel = "CONTENDER",
      description = "Whom the answer is about. Default: mdspm, and each plug-in.")
  @Nullable String name;
}
