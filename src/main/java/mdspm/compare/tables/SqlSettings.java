package mdspm.compare.tables;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdspm.sweep.Spark;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.RuntimeConfig;
import scala.Tuple2;

/**
 * Keeps the user's SQL settings from this program's queries. Any of Spark's hundreds may change
 * what a query reads or means, so all go back to their defaults but the few that only tune.
 */
final class SqlSettings {
  private static final Pattern TUNING =
      Pattern.compile(
          "spark\\.sql\\.(shuffle\\.partitions|adaptive\\..*|codegen\\..*|autoBroadcastJoinThreshold"
              + "|broadcastTimeout|files\\.(maxPartitionBytes|openCostInBytes)"
              + "|sources\\.parallelPartitionDiscovery\\..*)");

  /** The output formats expect times as Instants, so a user's settings cannot change this one. */
  private static final String INSTANTS = "spark.sql.datetime.java8API.enabled";

  private final SparkConf given;
  private final RuntimeConfig session;

  SqlSettings(Spark spark) {
    given = spark.context().getConf();
    session = spark.sql().conf();
  }

  void pin() {
    overridden().forEach(session::unset);
    session.set(INSTANTS, "true");
    session.set("spark.sql.session.timeZone", "UTC");
    session.set("spark.sql.ui.explainMode", "simple");
    session.set("spark.sql.constraintPropagation.enabled", "false");
  }

  /** Views that are defined by now keep their meaning, as Spark has analysed them already. */
  void restore() {
    overridden().forEach(name -> session.set(name, given.get(name)));
  }

  /** Makes a tuning setting, unless the user has. */
  void suggest(String name, String value) {
    if (!given.contains(name)) {
      session.set(name, value);
    }
  }

  private Stream<String> overridden() {
    return Arrays.stream(given.getAll())
        .map(Tuple2::_1)
        .filter(
            name ->
                session.isModifiable(name)
                    && !name.equals(INSTANTS)
                    && !TUNING.matcher(name).matches());
  }
}
