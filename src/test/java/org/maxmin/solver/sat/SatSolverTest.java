package org.maxmin.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxmin.explore.hunt.OutsideSolver;
import org.maxmin.game.Limits;
import org.maxmin.solver.sat.SatSolver.Answer;
import org.maxmin.testing.Programs;

class SatSolverTest {
  static List<Named<Supplier<SatSolver>>> solvers() {
    return List.of(Named.of("Sat4j", SatSolver::sat4j), Named.of("CP-SAT", SatSolver::cpSat));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void listsExactlyTheAssignmentsWithinACardinality(Supplier<SatSolver> solvers) {
    int[] choose = {0, 1, 5, 10, 10, 5, 1, 0};
    for (int count = -1; count <= 6; count++) {
      SatSolver solver = solvers.get();
      int[] variables = variables(solver, 5);
      solver.atMost(count, variables);
      solver.atLeast(count, variables);
      int solutions = 0;
      for (; solver.solve(Limits.none()) == Answer.SATISFIABLE; solutions++) {
        assertThat(Arrays.stream(variables).filter(solver::holds).count()).isEqualTo(count);
        solver.add(Arrays.stream(variables).map(x -> solver.holds(x) ? -x : x).toArray());
      }
      assertThat(solutions).isEqualTo(choose[count + 1]);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void takesNewVariablesBetweenCalls(Supplier<SatSolver> solvers) {
    SatSolver solver = solvers.get();
    for (int round = 0; round < 5; round++) {
      int[] fresh = variables(solver, 3);
      solver.add(fresh[0], fresh[1]);
      solver.add(-fresh[0], fresh[1]);
      for (int call = 0; call < 2; call++) {
        assertThat(solver.solve(Limits.none())).isEqualTo(Answer.SATISFIABLE);
        assertThat(solver.holds(fresh[1])).isTrue();
        assertThat(solver.holds(fresh[2])).isNotEqualTo(solver.holds(-fresh[2]));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void saysStoppedAndNotUnsatisfiableAtALimit(Supplier<SatSolver> solvers) {
    SatSolver solver = solvers.get();
    int holes = 30;
    int[][] pigeons = new int[holes + 1][];
    Arrays.setAll(pigeons, pigeon -> variables(solver, holes));
    Arrays.stream(pigeons).forEach(solver::add);
    IntStream.range(0, holes)
        .forEach(h -> solver.atMost(1, Arrays.stream(pigeons).mapToInt(p -> p[h]).toArray()));
    assertThat(solver.solve(Limits.none().withTimeLimit(Duration.ofMillis(200))))
        .isEqualTo(Answer.STOPPED);
    Arrays.stream(pigeons[0]).forEach(literal -> solver.add(-literal));
    assertThat(solver.solve(Limits.none())).isEqualTo(Answer.UNSATISFIABLE);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void takesUpAVariableThatIsFirstUsedAfterACall(Supplier<SatSolver> solvers) {
    SatSolver solver = solvers.get();
    variables(solver, 5);
    solver.branchFirstOn(new int[] {4});
    for (int[] clause : new int[][] {{1, 2}, {1, -2}, {3, 5}}) {
      solver.add(clause);
      assertThat(solver.solve(Limits.none())).isEqualTo(Answer.SATISFIABLE);
      assertThat(Arrays.stream(clause)).anyMatch(solver::holds);
    }
  }

  @ParameterizedTest
  @CsvSource({"sat4j,500", "cpsat,25", "cadical,6"})
  void agreesWithATruthTableOnRandomSequencesOfEveryOperation(String name, int runs) {
    Supplier<SatSolver> solvers =
        switch (name) {
          case "sat4j" -> SatSolver::sat4j;
          case "cpsat" -> SatSolver::cpSat;
          default -> () -> new OutsideSolver(List.of(Programs.require(name)));
        };
    Set<Answer> answers = EnumSet.noneOf(Answer.class);
    for (int seed = 0; seed < runs; seed++) {
      answers.addAll(new TruthTable(solvers.get(), seed).play(25));
    }
    assertThat(answers).contains(Answer.SATISFIABLE, Answer.UNSATISFIABLE);
  }

  private static int[] variables(Clauses clauses, int count) {
    return IntStream.range(0, count).map(i -> clauses.newVariable()).toArray();
  }
}
