package org.maxmin.explore.hunt.internal.prover;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.maxmin.explore.hunt.internal.proof.Case;
import org.maxmin.explore.hunt.internal.proof.ProofChecker;
import org.maxmin.explore.internal.Shards;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/** Where cases are decided. */
@FunctionalInterface
public interface Cluster {
  /** The threads of this machine. */
  Cluster LOCAL =
      (prover, cases, limits, ended) ->
          Shards.onThreads(
              cases,
              ProofChecker.withinHeap(limits),
              (part, own) -> ended.accept(part, prover.decide(part, own)));

  /** Begins the cases in turn, and reports each as it ends, with its find if it has one. */
  void decideAll(
      Prover prover, List<Case> cases, Limits limits, BiConsumer<Case, Optional<BitGraph>> ended);
}
