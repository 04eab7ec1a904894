package mdspm.sweep;

import java.io.Serializable;
import mdspm.store.ResultFolder;
import mdspm.store.fs.FileSystems;
import org.apache.hadoop.fs.Path;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** Lets a task open the driver's result folder, with the driver's Hadoop configuration. */
public record FolderHandle(Path root, Broadcast<SerializableConfiguration> hadoop)
    implements Serializable {
  public static FolderHandle of(Spark spark, ResultFolder folder) {
    var hadoop = new SerializableConfiguration(spark.context().hadoopConfiguration());
    return new FolderHandle(folder.root(), spark.context().broadcast(hadoop));
  }

  public ResultFolder open() {
    return new ResultFolder(new FileSystems(hadoop.value().value()), root);
  }
}
