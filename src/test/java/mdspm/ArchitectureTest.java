package mdspm;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each imports only those before it. */
  private static final List<String> FOLDERS =
      List.of(
          "text", "plugin", "matrix", "solver", "problem", "model", "job", "store", "sweep",
          "compare", "report", "render", "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("mdspm");

  private static String[] packages(List<String> folders) {
    return folders.stream().map(folder -> "mdspm." + folder + "..").toArray(String[]::new);
  }

  @Test
  void importsPointOneWay() {
    assertThat(
            CLASSES.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !name.equals("mdspm"))
                .map(name -> name.split("\\.", -1)[1]))
        .hasSameElementsAs(FOLDERS);
    for (int k = 0; k < FOLDERS.size(); k++) {
      noClasses()
          .that()
          .resideInAnyPackage(k == 0 ? "mdspm" : "mdspm." + FOLDERS.get(k - 1) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(FOLDERS.subList(k, FOLDERS.size())))
          .check(CLASSES);
    }
  }

  @Test
  void noPackagesInsideAFolderFormACycle() {
    slices().matching("mdspm.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theLibraryKnowsNothingOfSparkOrHadoop() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(FOLDERS.subList(0, FOLDERS.indexOf("store"))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
        .check(CLASSES);
  }

  @Test
  void thePublicApiIsTheDocumentedOne() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type ->
                        type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    type ->
                        !type.isAnnotatedWith(Internal.class)
                            && !type.getPackage().isAnnotatedWith(Internal.class))
                .map(type -> type.getName().substring("mdspm.".length())))
        .containsExactlyInAnyOrder(
            "BadInputException",
            "Internal",
            "matrix.Matrix",
            "matrix.MatrixBuilder",
            "matrix.MatrixMarket",
            "solver.Check",
            "solver.Criterion",
            "plugin.MethodType",
            "plugin.ProblemType",
            "plugin.Assembly",
            "plugin.Key",
            "plugin.Parameters",
            "plugin.MatrixFacts",
            "plugin.Estimate",
            "plugin.Steps",
            "plugin.Workspace",
            "plugin.SelectionRule",
            "solver.LinearSystem",
            "solver.Method",
            "solver.Norms",
            "solver.Projection",
            "solver.Snapshot",
            "solver.Solution",
            "solver.Solver",
            "solver.Status",
            "solver.Stop",
            "problem.Guesses",
            "problem.Matrices",
            "problem.Scheme");
  }
}
