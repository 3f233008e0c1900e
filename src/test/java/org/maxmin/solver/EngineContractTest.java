package org.maxmin.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.engine.Activity;
import org.maxmin.solver.internal.engine.Prover;
import org.maxmin.solver.internal.engine.Run;
import org.maxmin.solver.internal.engine.Setup;
import org.maxmin.solver.internal.engine.Stats;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Ladder;
import org.maxmin.testing.Stops;
import org.maxmin.testing.TestGraphs;

/** What every engine owes, met without the reductions and the good start that a solve gives it. */
class EngineContractTest {
  private static final Map<Graph, Integer> VALUES =
      TestGraphs.mixedList(120, 6).stream()
          .flatMap(graph -> Component.split(graph).stream().map(Component::graph))
          .distinct()
          .collect(Collectors.toMap(graph -> graph, BruteForce::value));

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void itSettlesWhatItTakesWithAnOrderThatSellsTheValue(Engine engine) {
    VALUES.forEach(
        (graph, value) -> {
          Bounds bounds =
              tightened(engine.prover(), graph, Limits.none(), Setup.NO_PROOFS).bounds();
          assertThat(List.of(bounds.lower(), bounds.upper())).as("%s", graph).containsOnly(value);
          assertThat(BruteForce.worstCase(graph, bounds.order())).isEqualTo(value);
          assertThat(engine.prover().worstCase(graph, bounds.order(), Limits.none()).upper())
              .isEqualTo(value);
        });
  }

  @ParameterizedTest
  @EnumSource
  void stoppedAnywhereItLeavesTrueBounds(Engine engine) {
    Graph graph = Ladder.read("fano");
    for (int looks : new int[] {0, 1, 2, 4, 8, 16, 32}) {
      Bounds bounds =
          tightened(engine.prover(), graph, Stops.after(looks), Setup.NO_PROOFS).bounds();
      assertThat(5).isBetween(bounds.lower(), bounds.upper());
      assertThat(BruteForce.worstCase(graph, bounds.order()))
          .isGreaterThanOrEqualTo(bounds.lower());
      assertThat(looks > 0 || !bounds.settled()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void itLeavesAProofExactlyIfItSaysSo(Engine engine) {
    for (int format = 1; format <= 2; format++) {
      Part part = tightened(engine.prover(), Ladder.read("fano"), Limits.none(), format);
      assertThat(Piece.totalLoss(part.proof())).isEqualTo(engine.prover().keepsProofs() ? 2 : 0);
    }
  }

  private Part tightened(Prover prover, Graph graph, Limits limits, int format) {
    assertThat(graph.items()).isLessThanOrEqualTo(prover.mostItems());
    Part part = new Part(graph, Order.asListed(graph.items()), 0);
    Stats stats = new Stats();
    Setup setup = new Setup(limits, 1 << 24, Set.of(), format, folder, null);
    try (Run run = new Run(setup, stats, new Activity(stats))) {
      prover.tighten(part, Prover.ANY_EFFORT, run);
    }
    return part;
  }
}
