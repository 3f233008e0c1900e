package org.maxmin.explore.hunt.internal.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.census.Job;
import org.maxmin.explore.census.Question;
import org.maxmin.explore.census.ShardedCensus;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.internal.proof.ProofFolder;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solver;
import org.maxmin.solver.sat.SatSolver;
import org.maxmin.testing.Programs;

/** The formula alone, without the walks that come before it, against genbg's lists. */
class SatHuntTest {
  @ParameterizedTest
  @CsvSource({
    "1,all,",
    "2,all,",
    "3,all,",
    "4,all,",
    "5,all,",
    "6,all,",
    "1,elementary,",
    "2,elementary,",
    "3,elementary,",
    "5,elementary,",
    "6,elementary,",
    "4,connected,",
    "6,connected,",
    "3,hamiltonian,",
    "6,hamiltonian,",
    "6,all,2",
    "6,connected,2",
    "6,all,3",
    "7,all,3",
    "8,connected,3",
    "7,all,4"
  })
  void findsTheLargestLossOfTheCensusAndRefutesTheNext(int size, String kind, Integer degree) {
    Programs.require("nauty-genbg", "genbg");
    var among =
        new GraphClass(
            kind.equals("connected"),
            kind.equals("elementary"),
            kind.equals("hamiltonian"),
            degree == null ? GraphClass.ANY_DEGREES : degree);
    String degrees = degree == null ? "-d1:1 " : "-d%d:%<d -D%<d:%<d ".formatted(degree);
    var question = new Question(among, null, false, false, 0);
    ShardedCensus census = ShardedCensus.ofAll(Job.of(degrees + size + " " + size, 1, question));
    census.run(Limits.none());
    int value = census.totals().histogram().get(0).value();

    assertThat(hunt(new Goal(size, size - value + 1, among))).isEmpty();
    if (value < size) {
      BitGraph found = hunt(new Goal(size, size - value, among)).orElseThrow();
      assertThat(among.contains(found, Limits.none())).isTrue();
      assertThat(Solver.using(Engine.SAT4J).solve(found.toGraph("found")).value()).isEqualTo(value);
    }
  }

  private static Optional<BitGraph> hunt(Goal goal) {
    return new SatHunt(
            ProofFolder.target(goal), List.of(), Oracle.of(SatSolver.sat4j()), Limits.none())
        .run();
  }
}
