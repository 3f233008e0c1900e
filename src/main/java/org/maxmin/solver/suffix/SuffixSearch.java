package org.maxmin.solver.suffix;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.BitAdversary;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Automorphisms;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.LocalSearch;
import org.maxmin.solver.suffix.Refuter.Verdict;

/**
 * The search engine for one graph that fits bit sets.
 *
 * <p>It works in rounds of growing length. Most of a round asks whether the best order can be
 * beaten. A little goes to local search, and a little to proving smaller losses, so that a stopped
 * run has both bounds. Lemmas hold whatever loss is in question, so no round repeats another.
 */
public final class SuffixSearch implements AutoCloseable {
  private static final long FIRST_ROUND_WORK = 2_000;
  private static final long LEAST_WORK_FOR_THREADS = 30_000;
  private static final int WALK_STEPS = 50;
  private static final double WALK_GROWTH = 0.7;
  private static final int SHARDS = 256;
  private static final int BUSY_SLOTS = 1 << 14;

  private final Graph graph;
  private final BitGraph bits;
  private final Bounds bounds;
  private final Set<Rule> rules;
  private final @Nullable ProofLog proof;
  private @Nullable Symmetry symmetry;
  private int conclusion;
  private long nodes;

  /**
   * A search that will tighten these bounds.
   *
   * @param scratchFolder where a long proof may wait to be written, or null to keep no proof
   */
  public SuffixSearch(Graph graph, Bounds bounds, @Nullable Path scratchFolder) {
    this(graph, bounds, scratchFolder, EnumSet.allOf(Rule.class));
  }

  SuffixSearch(Graph graph, Bounds bounds, @Nullable Path scratchFolder, Set<Rule> rules) {
    this.graph = graph;
    this.bits = BitGraph.of(graph);
    this.bounds = bounds;
    this.rules = rules;
    this.proof = scratchFolder == null ? null : new ProofLog(scratchFolder);
  }

  /** Runs once, until the bounds meet or a limit is reached; returns the nodes visited. */
  public long run(Limits limits, long lemmaBytes) {
    if (!bounds.settled() && !limits.reached()) {
      new Rounds(limits, lemmaBytes).play();
    }
    return nodes;
  }

  /** Writes the certificate lines that prove the upper bound, if the search has lowered it. */
  public void writeProof(Writer out) throws IOException {
    if (proof != null && conclusion != 0) {
      new ProofWriter(proof, symmetry, out).write(conclusion);
    }
  }

  @Override
  public void close() {
    if (proof != null) {
      proof.close();
    }
  }

  private synchronized void conclude(int loss, int step) {
    if (graph.items() - loss < bounds.upper()) {
      conclusion = step;
      bounds.lowerUpper(graph.items() - loss);
    }
  }

  /** What is needed only while searching, so that the lemmas are freed afterwards. */
  private final class Rounds {
    private final Limits limits;
    private final SplittableRandom random;
    private final List<Refuter> refuters = new ArrayList<>();
    private final List<LocalSearch> walks = new ArrayList<>();

    Rounds(Limits limits, long lemmaBytes) {
      this.limits = limits;
      random = new SplittableRandom(limits.seed());
      List<Automorphisms.Level> chain =
          rules.contains(Rule.SYMMETRY) ? Automorphisms.of(graph).chain() : List.of();
      symmetry = chain.isEmpty() ? null : new Symmetry(bits, chain);
      AtomicLongArray busy = limits.threads() > 1 ? new AtomicLongArray(BUSY_SLOTS) : null;
      Knowledge shared =
          new Knowledge(rules, new LemmaStore(SHARDS, lemmaBytes), symmetry, proof, busy);
      for (int thread = 0; thread < limits.threads(); thread++) {
        refuters.add(new Refuter(bits, shared));
        walks.add(new LocalSearch(bits, bounds, limits.withSeed(random.nextLong())));
      }
    }

    void play() {
      adopt(bounds.order(), 0);
      for (long work = FIRST_ROUND_WORK; !bounds.settled() && !limits.reached(); work *= 2) {
        int members = work < LEAST_WORK_FOR_THREADS ? 1 : refuters.size();
        decideFor(work / 2, members, true, true);
        decideFor(work / 2, members, true, false);
        // Local search helps early or not at all, so its share shrinks.
        long steps = (long) (WALK_STEPS * Math.pow((double) work, WALK_GROWTH));
        Team.race(members, limits, (member, unused) -> walks.get(member).walk(steps));
        decideFor(work / 8, members, false, false);
      }
      nodes = refuters.stream().mapToLong(Refuter::nodes).sum();
    }

    /** Keeps asking about the loss of the best order, or else the least loss not yet proven. */
    private void decideFor(long work, int members, boolean aboutBest, boolean spreads) {
      Refuter leader = refuters.get(0);
      long end = leader.work() + work;
      while (!bounds.settled() && !limits.reached() && leader.work() < end) {
        int loss = graph.items() - (aboutBest ? bounds.lower() : bounds.upper() - 1);
        Branching branching = new Branching(spreads, random.nextInt(graph.items()));
        Order[] better = new Order[members];
        Team.race(
            members,
            limits,
            (member, race) -> {
              Refuter refuter = refuters.get(member);
              Limits share = member == 0 ? race.withStop(() -> leader.work() >= end) : race;
              Verdict verdict = refuter.decide(loss, branching, share);
              if (verdict == Verdict.FORCED) {
                conclude(loss, refuter.conclusion());
              } else if (verdict == Verdict.AVOIDED) {
                better[member] = refuter.order();
              }
            });
        for (Order order : better) {
          if (order != null) {
            adopt(order, graph.items() - loss + 1);
          }
        }
      }
    }

    /** The exact adversary may show that an order sells more than is known, never less. */
    private void adopt(Order order, int known) {
      var worst = BitAdversary.worstCase(graph, order, limits);
      if (worst.upper() < known) {
        throw new IllegalStateException("the adversary beats an order that the search accepted");
      }
      bounds.raiseLower(order, Math.max(known, worst.lower()));
    }
  }
}
