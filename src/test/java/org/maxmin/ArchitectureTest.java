package org.maxmin;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxmin.cli.Main;

class ArchitectureTest {
  /** Each row may use the rows before it. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("graph"),
          List.of("game"),
          List.of("certificate", "adversary", "io"),
          List.of("heuristic"),
          List.of("solver"),
          List.of("explore", "regress", "paper"),
          List.of("report"),
          List.of("cli"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void eachPackageUsesOnlyTheLayersBeforeIt() {
    List<String> all = LAYERS.stream().flatMap(List::stream).map(ArchitectureTest::tree).toList();
    classes().should().resideInAnyPackage(all.toArray(String[]::new)).check(PRODUCT);
    List<String> forbidden = new ArrayList<>(all);
    for (List<String> row : LAYERS.subList(0, LAYERS.size() - 1)) {
      for (String name : row) {
        noClasses()
            .that()
            .resideInAPackage(tree(name))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(
                forbidden.stream()
                    .filter(other -> !other.equals(tree(name)))
                    .toArray(String[]::new))
            .check(PRODUCT);
      }
      row.forEach(name -> forbidden.remove(tree(name)));
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.maxmin.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theCheckerUsesNothingButTheJdkAndPlainData() {
    classes()
        .that()
        .resideInAPackage(tree("certificate"))
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching(
            "\\[*(java\\..*|[A-Z]|[a-z]+|Ljava\\..*|org\\.jspecify\\..*|org\\.maxmin\\.(certificate\\..*"
                + "|graph\\.(Graph|BadInputException)|game\\.(Order|CheckFailedException)))")
        .check(PRODUCT);
  }

  @Test
  void theSearchAndRefinementAreIndependent() {
    slices()
        .matching("org.maxmin.solver.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            resideInAPackage(tree("solver.refine")), resideInAPackage(tree("solver.sat")))
        .check(PRODUCT);
  }

  @Test
  void onlyTheSparkJobKnowsSpark() {
    noClasses()
        .that()
        .haveNameNotMatching("org\\.maxmin\\.cli\\.SparkCensus.*")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(PRODUCT);
  }

  private static String tree(String name) {
    return "org.maxmin." + name + "..";
  }
}
