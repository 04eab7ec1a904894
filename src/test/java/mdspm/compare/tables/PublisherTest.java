package mdspm.compare.tables;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mdspm.store.schema.Table;
import mdspm.sweep.Host;
import mdspm.sweep.Spark;
import mdspm.testing.SharedSpark;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class PublisherTest {
  @Test
  void aColumnOfAnotherTypeIsNotWritten() {
    Spark.silenceLogging();
    String columns = Table.HISTORY.ddl().replace("updates BIGINT", "updates DOUBLE");
    SharedSpark.start();
    try (Spark spark = new Spark(Host.find().orElseThrow(), note -> {})) {
      Dataset<Row> rows = spark.sql().createDataFrame(List.<Row>of(), StructType.fromDDL(columns));
      assertThatThrownBy(() -> Publisher.rawRows(Table.HISTORY, rows))
          .hasMessageContainingAll("the query for history", "updates:double");
    }
  }
}
