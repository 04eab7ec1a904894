package mdspm.job.source;

import static mdspm.matrix.io.Samples.LAPLACIAN;
import static mdspm.matrix.io.Samples.MATRIX;
import static mdspm.matrix.io.Samples.RHS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import mdspm.job.Job;
import mdspm.store.fs.FileSystems;
import mdspm.store.fs.HomeFolder;
import mdspm.store.fs.JobFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileProblemsTest {
  private static final FileSystems FILE_SYSTEMS = FileSystems.beforeSpark();

  @TempDir Path temp;

  private void write(String content, String... names) throws IOException {
    for (String name : names) {
      Files.createDirectories(temp.resolve(name).getParent());
      Files.writeString(temp.resolve(name), content);
    }
  }

  private Job job(String keys) throws IOException {
    write("methods: cg\nproblems: {type: file, " + keys + "}", "job.yaml");
    return new JobFile(FILE_SYSTEMS, temp.resolve("job.yaml").toString()).read();
  }

  private List<String> problems(String keys) throws IOException {
    return job(keys).problems().stream()
        .map(p -> p.family().label() + p.unsuitability().map(why -> ": " + why).orElse(""))
        .toList();
  }

  @Test
  void eachMatrixGetsItsOwnRightHandSideOrIsSkipped() throws IOException {
    write(MATRIX, "s/t/t.mtx", "s/u[1].mtx.gz", "s/v.mtx", "s/w.mtx");
    write(RHS, "s/t/t_b.mtx", "s/t/t_x.mtx", "s/u[1]_b.mtx");
    write(LAPLACIAN, "s/w_b.mtx");
    assertThat(problems("path: s/**, rhs: '{name}_b.mtx'"))
        .satisfiesExactly(
            t -> assertThat(t).isEqualTo("t (b from t_b.mtx)"),
            u -> assertThat(u).isEqualTo("u[1] (b from u[1]_b.mtx)"),
            v -> assertThat(v).endsWith("its right-hand side v_b.mtx is missing"),
            w -> assertThat(w).contains("w_b.mtx:2: a vector must be one real column"));
  }

  @Test
  void aMissingCompanionHasAnIdOfItsOwn() throws IOException {
    write(MATRIX, "t.mtx");
    long lacking = job("path: t.mtx, rhs: '{name}_b.mtx'").problems().get(0).id();
    write(RHS, "t_b.mtx");
    assertThat(job("path: t.mtx, rhs: '{name}_b.mtx'").problems().get(0).id())
        .isEqualTo(job("path: t.mtx, rhs: t_b.mtx").problems().get(0).id())
        .isNotEqualTo(lacking);
    assertThat(job("path: t.mtx, rhs: none").problems().get(0).id()).isNotEqualTo(lacking);
  }

  @Test
  void aGlobPassesOverCompanionsButNotOverMatricesWithSuchNames() throws IOException {
    write(MATRIX, "t.mtx", "t_scaled.mtx");
    write(RHS, "t_b.mtx", "u_b.mtx");
    write("1\n2\n3\n", "t_x.mtx");
    assertThat(problems("path: '*.mtx'"))
        .containsExactly("t", "t_scaled", "u_b: the matrix is not square (3 x 1)");
    assertThat(problems("path: '*.mtx', rhs: u_b.mtx")).hasSize(2);
    write("damaged", "t_2.mtx");
    assertThatThrownBy(() -> job("path: '*.mtx'")).hasMessageContaining("t_2.mtx:1: no %%");
  }

  @Test
  void crossedGlobsRunWithAWarning() throws IOException {
    write(MATRIX, "t.mtx", "u.mtx");
    write(RHS, "t_b.mtx");
    write("1\n2\n3\n", "u_b.mtx");
    Job job = job("path: '?.mtx', rhs: '*_b.mtx'");
    assertThat(job.problems()).hasSize(4);
    assertThat(job.warnings()).singleElement().asString().contains("job.yaml:2: rhs", "{name}");
    assertThat(job("path: t.mtx, rhs: '*_b.mtx'").warnings()).isEmpty();
  }

  @Test
  void whatCannotRunIsKnownBeforehand() throws IOException {
    write(MATRIX.replace("2 2 5", "2 2 0"), "hole.mtx");
    write(LAPLACIAN, "graph.mtx");
    write("1\n-1\n", "b.txt");
    assertThat(problems("path: '*.mtx'"))
        .satisfiesExactly(
            graph -> assertThat(graph).contains("rows sum to zero", "rhs"),
            hole -> assertThat(hole).endsWith("row 2 is zero or missing"));
    assertThat(problems("path: graph.mtx, rhs: b.txt")).containsExactly("graph (b from b.txt)");
  }

  @Test
  void aTextFileKeepsAnyOtherEndingInItsLabel() throws IOException {
    write(MATRIX, "t.mat");
    assertThat(problems("path: t.mat")).containsExactly("t.mat");
  }

  @Test
  void twoStarsReachEveryDepthButNoHiddenFolderAndNoLoop() throws IOException {
    write(MATRIX, "s/a.mtx", "s/x/b.mtx", "s/x/y/c.mtx", "s/.git/d.mtx");
    Files.createSymbolicLink(temp.resolve("s/x/up"), temp.resolve("s"));
    assertThat(problems("path: s/**/*.mtx")).containsExactly("a", "b", "c");
    assertThat(problems("path: '" + temp + "/**/c.mtx'")).containsExactly("c");
  }

  @Test
  void aTildeIsTheHomeFolderUnlessAFolderHasThatName() throws IOException {
    write(MATRIX, "s/t.mtx");
    Path fromHome = Path.of(HomeFolder.expand("~/")).relativize(temp);
    assertThat(problems("path: '~/" + fromHome + "/s/t.mtx'")).containsExactly("t");
    assertThat(problems("path: '~/" + fromHome + "/s/*.mtx'")).containsExactly("t");
    write(MATRIX, "~/u.mtx");
    assertThat(problems("path: ~/*.mtx")).containsExactly("u");
  }
}
