package mdspm.report.study;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mdspm.compare.Judge;
import mdspm.compare.Part;
import mdspm.compare.tables.Groups;
import mdspm.compare.tables.Records;
import mdspm.model.InstanceKey;
import mdspm.model.Measure;
import mdspm.model.Run;
import mdspm.model.Setting;
import mdspm.sweep.JavaSerialization;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * What one pass over the runs brings to the driver. The runs are judged afresh in that pass, so
 * every figure of a study comes from the rule that also fills {@code verdicts}.
 */
record Digest(Totals totals, Map<InstanceKey, Findings> findings) implements Serializable {
  private Digest() {
    this(new Totals(), new HashMap<>());
  }

  static Digest of(Dataset<Row> runs, Sampling sampling, Pairings pairings, Set<String> ambiguous)
      throws IOException {
    List<String> columns = new ArrayList<>(Records.columns(Run.Columns.class));
    columns.addAll(Records.columns(ShownRun.Details.class));
    columns.addAll(Records.columns(InstanceKey.class));
    Column[] byKey =
        Records.columns(InstanceKey.class).stream().map(Column::new).toArray(Column[]::new);
    Digest whole = new Digest();
    for (byte[] parcel :
        runs.select(columns.stream().distinct().map(Column::new).toArray(Column[]::new))
            .repartition(byKey)
            .sortWithinPartitions(byKey)
            .javaRDD()
            .mapPartitions(new Task(sampling, pairings, ambiguous))
            .collect()) {
      Digest part = JavaSerialization.unpack(parcel, Digest.class);
      whole.totals.add(part.totals);
      whole.findings.putAll(part.findings);
    }
    return whole;
  }

  private record Task(Sampling sampling, Pairings pairings, Set<String> ambiguous)
      implements FlatMapFunction<Iterator<Row>, byte[]> {
    @Override
    public Iterator<byte[]> call(Iterator<Row> partition) throws IOException {
      Function<Row, InstanceKey> keyOf = Records.reader(InstanceKey.class);
      Function<Row, Run.Columns> columnsOf = Records.reader(Run.Columns.class);
      Function<Row, ShownRun.Details> detailsOf = Records.reader(ShownRun.Details.class);
      Digest digest = new Digest();
      Function<String, Setting> settings = Run.settings(ambiguous);
      Groups.of(partition, row -> row, keyOf::apply)
          .forEach(
              rows ->
                  add(
                      keyOf.apply(rows.get(0)),
                      ShownRun.of(
                          Run.decode(rows.stream().map(columnsOf).toList(), settings),
                          rows.stream().map(detailsOf).toList()),
                      digest));
      return List.of(JavaSerialization.pack(digest)).iterator();
    }

    private void add(InstanceKey key, List<ShownRun> own, Digest digest) {
      Judge judge = new Judge(own.stream().map(ShownRun::run).toList(), pairings.parts());
      List<ShownRun> runs = new ArrayList<>(own);
      for (Part part : pairings.parts()) {
        own.stream()
            .filter(shown -> part.includes(shown.setting()))
            .forEach(shown -> runs.add(shown.copyFor(part)));
      }
      Stream.of(Measure.TIME, Measure.UPDATES)
          .flatMap(measure -> judge.verdicts(measure).stream())
          .filter(pairings::isHeadline)
          .forEach(digest.totals::count);
      digest.totals.countCases(runs, sampling.settings());
      digest.totals.conditions().note(runs, key.stop(), judge);
      if (sampling.instances().contains(key)) {
        digest.findings.put(key, new Inspection(runs, judge, sampling, pairings).findings(key));
      }
    }
  }
}
