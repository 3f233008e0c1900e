package org.maxmin;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.maxmin.cli.Main;

class ArchitectureTest {
  /** The logic of each row may use that of the rows before it. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("graph"),
          List.of("game"),
          List.of("internal.run", "internal.text"),
          List.of("internal.cpsat"),
          List.of("certificate", "adversary", "io"),
          List.of("heuristic"),
          List.of("solver"),
          List.of("picture"),
          List.of("explore"),
          List.of("regress", "paper", "explain", "benchmark"));

  /** What speaks to the user. Any of it may use any logic. */
  private static final DescribedPredicate<JavaClass> COMMANDS =
      resideInAnyPackage("..internal.command..", "..internal.spark..", tree("cli"), tree("report"));

  private static final DescribedPredicate<JavaClass> LOGIC = not(COMMANDS);

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void logicUsesOnlyTheLayersBeforeIt() {
    List<String> all = LAYERS.stream().flatMap(List::stream).toList();
    classes().that(LOGIC).should().resideInAnyPackage(trees(all)).check(PRODUCT);
    List<String> notBefore = new ArrayList<>(all);
    for (List<String> row : LAYERS) {
      for (String name : row) {
        forbid(LOGIC.and(in(name)), resideInAnyPackage(trees(notBefore)).and(not(in(name))));
      }
      notBefore.removeAll(row);
    }
  }

  @Test
  void logicKnowsNoCommand() {
    forbid(LOGIC, COMMANDS.or(resideInAnyPackage("picocli..")));
  }

  @Test
  void nothingUsesTheEntryPointsOrTheForwarders() {
    forbid(not(in("cli")), in("cli"));
    forbid(not(in("report")), in("report"));
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.maxmin.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noFolderNeedsScrolling() {
    Map<String, Long> files =
        PRODUCT.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(files)
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void theCheckerUsesNothingButTheJdkAndPlainData() {
    classes()
        .that(LOGIC.and(in("certificate")))
        .should()
        .onlyDependOnClassesThat()
        .haveNameMatching(
            "\\[*L?(java\\..*|[A-Z]|[a-z]+|org\\.jspecify\\..*|org\\.maxmin\\.(certificate\\..*"
                + "|internal\\.run\\.(Threads|Stopped).*|graph\\.(Graph|BadInputException)"
                + "|game\\.(Order|Limits|CheckFailedException)));?")
        .check(PRODUCT);
  }

  @Test
  void theCheckerOfHuntsUsesNoSolver() {
    forbid(
        in("explore.hunt.internal.proof", "explore.hunt.internal.formula"),
        in("solver", "adversary", "explore.hunt.internal.sat", "explore.hunt.internal.prover")
            .or(resideInAnyPackage("org.sat4j..", "com.google.ortools..")));
  }

  @Test
  void theSearchAndRefinementAreIndependent() {
    var search = in("solver.suffix", "solver.internal.search");
    var refinement = in("solver.refine", "solver.sat");
    forbid(search, refinement);
    forbid(refinement, search);
  }

  @Test
  void onlyTheSparkJobKnowsSpark() {
    forbid(
        not(resideInAnyPackage("..internal.spark..")),
        resideInAnyPackage("org.apache.spark..", "scala.."));
  }

  @Test
  void onePackageStartsProcesses() {
    forbid(not(in("internal.run")), equivalentTo(ProcessBuilder.class));
  }

  private static void forbid(
      DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> used) {
    noClasses()
        .that(users)
        .should()
        .dependOnClassesThat(used)
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  private static DescribedPredicate<JavaClass> in(String... names) {
    return resideInAnyPackage(trees(List.of(names)));
  }

  private static String[] trees(List<String> names) {
    return names.stream().map(ArchitectureTest::tree).toArray(String[]::new);
  }

  private static String tree(String name) {
    return "org.maxmin." + name + "..";
  }
}
