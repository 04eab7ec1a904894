package mdspm.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import mdspm.store.ResultFolder;
import mdspm.store.fs.FileSystems;
import mdspm.testing.Child;
import mdspm.testing.Duck;
import mdspm.testing.Replacements;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class HdfsIT {
  @TempDir Path temp;

  private static org.apache.hadoop.fs.Path hadoop(Object path) {
    return new org.apache.hadoop.fs.Path(path.toString());
  }

  @Test
  void jobMatrixAndResultsAllLiveOnHdfs() throws Exception {
    try (MiniDFSCluster cluster =
        new MiniDFSCluster.Builder(new Configuration(), temp.resolve("dfs").toFile()).build()) {
      FileSystem hdfs = cluster.getFileSystem();
      Path local = Files.createDirectory(temp.resolve("in"));
      Path job = Study.write(local);
      Files.writeString(job, Files.readString(job).replace("matrix.mtx", "mat*.mtx"));
      hdfs.copyFromLocalFile(true, hadoop(local), hadoop("/in"));

      String root = hdfs.getUri().toString();
      Child.submit(
              temp,
              "--master",
              "local-cluster[2,1,1024]",
              "run",
              root + "/in/study.yaml",
              "--out",
              root + "/out")
          .expect(0);
      assertThat(
              Child.submit(
                      temp,
                      "--conf",
                      "spark.hadoop.fs.defaultFS=" + root,
                      "plan",
                      "/in/study.yaml",
                      "--out",
                      "/out")
                  .expect(0)
                  .out())
          .containsPattern("done: +630");
      Child.submit(temp, "solve", "--matrix", root + "/in/matrix.mtx", "--out", root + "/x.mtx")
          .expect(0);

      FileSystems fileSystems = new FileSystems(hdfs.getConf());
      Replacements.check(fileSystems, root + "/replaced");
      ResultFolder old = new ResultFolder(fileSystems, hadoop(root + "/old"));
      fileSystems.write(old.resolve("format-version"), new byte[] {'1'});
      old.upgrade();
      assertThat(fileSystems.readText(old.resolve("format-version"))).isEqualTo("5\n");

      assertThat(hdfs.exists(hadoop("/x.mtx"))).isTrue();
      hdfs.copyToLocalFile(false, hadoop("/out"), hadoop(temp.resolve("out")), true);
      assertThat(temp.resolve("out/report.html")).isNotEmptyFile();
      assertThat(new Duck(temp.resolve("out")).results()).isEqualTo(Study.unbroken());
    }
  }
}
