package mdspm.analysis.report;

import java.io.Serializable;
import org.apache.spark.sql.Row;

/** A problem under one stop rule: a line of the paper's table. */
record Instance(
    String problemId, String criterion, double tolerance, long maxIterations, String stopCheck)
    implements Serializable {
  static final String COLUMNS = "problem_id, criterion, tolerance, max_iterations, stop_check";

  static Instance of(Row row) {
    return new Instance(
        row.getAs("problem_id"),
        row.getAs("criterion"),
        row.<Double>getAs("tolerance"),
        row.<Long>getAs("max_iterations"),
        row.getAs("stop_check"));
  }
}
