package org.maxmin.explore.census;

import java.util.Optional;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Proposal;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;
import org.maxmin.internal.run.Stopped;
import org.maxmin.io.Graph6;

/** Checks on one graph that 22/43 of the matching ≤ the guarantee ≤ the worst case ≤ the value. */
final class PaperCheck {
  private PaperCheck() {}

  /** What went wrong, if anything; {@code most} is the value, or a bound above it. */
  static Optional<String> failure(
      Heuristic paper, BitGraph bits, int matching, int most, Limits limits) {
    Graph graph = bits.toGraph("census");
    Proposal proposal = paper.propose(graph, limits);
    long share = PaperAlgorithm.PROVEN_SHARE.ceilTimes(matching);
    int guarantee = proposal.guarantee().orElseThrow();
    int loss = new Starver(bits).loss(proposal.order().toArray(), limits);
    Stopped.ifReached(limits);
    int sold = bits.items() - loss;
    if (share <= guarantee && guarantee <= sold && sold <= most) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            "%s (%s buyers): order %s should guarantee %s, guarantees %s, sells %s of at most %s",
            Graph6.encode(graph),
            graph.buyers(),
            String.join(",", proposal.order().labels(graph)),
            share,
            guarantee,
            sold,
            most));
  }
}
