package mdspm.testing;

import mdspm.store.FailingFileSystem;
import mdspm.sweep.Spark;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One Spark for the tests of a process. Commands join it, as they join that of a notebook. */
public final class SharedSpark {
  private static @Nullable JavaSparkContext context;
  private static @Nullable ClassLoader loader;

  private SharedSpark() {}

  /** Starts it, unless it is running with this thread's plug-ins. It knows the scheme failing:. */
  public static void start() {
    ClassLoader wanted = Thread.currentThread().getContextClassLoader();
    if (context != null && wanted.equals(loader)) {
      return;
    }
    stop();
    loader = wanted;
    Spark.silenceLogging();
    SparkConf conf =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("tests")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.sql.warehouse.dir", System.getProperty("java.io.tmpdir"));
    FailingFileSystem.setting().forEach(conf::set);
    context = new JavaSparkContext(conf);
  }

  /** Makes way for a Spark with other settings, since a process can have only one. */
  public static void stop() {
    if (context != null) {
      context.stop();
      context = null;
      SparkSession.clearActiveSession();
    }
  }
}
