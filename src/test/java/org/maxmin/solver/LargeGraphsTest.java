package org.maxmin.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.certificate.Checker;
import org.maxmin.certificate.Claim;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.Ladder;
import org.maxmin.testing.Stops;
import org.maxmin.testing.TestGraphs;

/** Graphs past one machine word, through the whole solver and the checker. */
class LargeGraphsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 128, 129})
  void formatOneIsTheDefaultExactlyWhereItFits(int size) {
    Solution solution = certified(Solver.using(Engine.SEARCH), Families.cycle(size));
    assertThat(solution.value()).isEqualTo(size - 1);
    assertThat(solution.certified().orElseThrow().format()).isEqualTo(size <= 64 ? 1 : 2);
  }

  @Test
  void formatOneIsRefusedWhereItDoesNotFit() {
    Solver solver = Solver.using(Engine.SEARCH).withCertificateFormat(1);
    assertThatThrownBy(() -> certified(solver, Families.complete(3, 70)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("3 buyers and 70 items", "format 2 takes any size");
  }

  @ParameterizedTest
  @EnumSource
  void everyEngineTakesAWideGraphAndIsCrossChecked(Engine engine) {
    Solution solution = certified(Solver.using(engine).withCrossCheck(), Families.complete(3, 70));
    assertThat(solution).hasToString(solution.graph().name() + ": optimal, value 3 of 3, ρ = 1/1");
    assertThat(solution.agreeing()).contains(Engine.SAT4J, Engine.CPSAT);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void piecesAddUpToALossFarBeyondTheSearch(int threads) {
    Graph chain = TestGraphs.relabelled(TestGraphs.chain(Ladder.read("fano"), 30), 1);
    Solver solver = Solver.using(Engine.SEARCH).withLimits(Limits.none().withThreads(threads));
    assertThat(certified(solver, chain).value()).isEqualTo(30 * 5);
  }

  @Test
  void stoppedAnywhereItCertifiesTrueBounds() {
    Graph chain = TestGraphs.chain(Ladder.read("fano"), 10);
    for (int looks : new int[] {0, 10, 100, 300, 1000}) {
      Solution solution =
          certified(Solver.using(Engine.SEARCH).withLimits(Stops.after(looks)), chain);
      assertThat(50).isBetween(solution.lower(), solution.upper());
    }
  }

  @Test
  void itSaysAtOnceWhatAGraphIsTooLargeFor() {
    List<String> notices = new ArrayList<>();
    Solver solver =
        Solver.using(Engine.AUTO)
            .withLimits(Stops.after(0))
            .withProgress(new Progress(notices::add));
    solver.solve(Families.cycle(2_001));
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("a part of 2001 items", "may never meet");
  }

  @ParameterizedTest
  @CsvSource({"64, CPSAT", "65, CHECKER"})
  void theCheckerConfirmsTheOrderOfAWideGraph(int size, Confirmer confirmer) {
    assertThat(Solver.using(Engine.AUTO).solve(Families.cycle(size)).confirmedBy())
        .contains(confirmer);
  }

  private Solution certified(Solver solver, Graph graph) {
    Path file = folder.resolve("proof.gz");
    Solution solution = solver.withCertificate(file).solve(graph);
    Certified said = solution.certified().orElseThrow();
    assertThat(Checker.verify(file))
        .returns(solution.order(), Claim::order)
        .returns(said.lower(), Claim::lower)
        .returns(solution.upper(), Claim::upper);
    assertThat(!solution.optimal() || said.lower() == solution.lower()).isTrue();
    return solution;
  }
}
