package org.maxmin.explore.hunt.internal.structured;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.hunt.internal.structured.Backlog.Candidate;
import org.maxmin.explore.internal.CanonicalForm;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.internal.run.Threads;

/**
 * Draws a group, then graphs by {@link Blueprint}, and sifts them, on all threads until one forces
 * its loss. It can find a graph, but never rule one out.
 */
public final class StructuredHunt {
  private static final long WORK_PER_GROUP = 5_000;
  private static final long WORK_PER_DRAW = 4;
  private static final long WORK_PER_FORM = 200;
  private static final long QUICK_BUDGET = 3_000;
  private static final int MOST_DEGREE = 9;

  private final GraphClass among;
  private final Backlog backlog = new Backlog();
  private final AtomicLong groups = new AtomicLong();
  private final AtomicLong graphs = new AtomicLong();

  /** A hunt among the elementary graphs of the class. */
  public StructuredHunt(GraphClass among) {
    this.among = among.onlyElementary();
  }

  /**
   * A graph, in canonical numbering, that forces the loss given for its size. A later call goes on
   * from here, and must not ask for less. Throws {@link Stopped} if a limit comes first.
   */
  public BitGraph run(Map<Integer, Integer> lossBySize, Limits limits) {
    AtomicReference<@Nullable BitGraph> found = new AtomicReference<>();
    long lemmaBytes = Runtime.getRuntime().maxMemory() / 4 / limits.threads();
    Threads.all(
        limits.withStop(() -> found.get() != null),
        (member, own) -> {
          Sieve sieve = new Sieve(own, lemmaBytes);
          while (!own.reached()) {
            Candidate next = backlog.next().orElse(null);
            if (next == null) {
              drawGraphs(lossBySize, sieve, own);
            } else if (forces(next, lossBySize, sieve)
                && !found.compareAndSet(null, next.graph())) {
              backlog.add(next);
            }
          }
        });
    return Optional.ofNullable(found.get()).orElseThrow(Stopped::new);
  }

  private boolean forces(Candidate candidate, Map<Integer, Integer> lossBySize, Sieve sieve) {
    BitGraph graph = candidate.graph();
    long before = sieve.work();
    int loss = lossBySize.getOrDefault(graph.items(), graph.items());
    Sieve.Verdict verdict = sieve.search(graph, candidate.bounds(), loss, candidate.budget());
    backlog.refund(candidate, sieve.work() - before);
    if (verdict == Sieve.Verdict.OPEN) {
      backlog.add(candidate.promoted());
    }
    return verdict == Sieve.Verdict.FORCED;
  }

  /** Each group gets the same work and one range of sizes, so large graphs crowd out no others. */
  private void drawGraphs(Map<Integer, Integer> lossBySize, Sieve sieve, Limits limits) {
    long firstSeed = new SplittableRandom(limits.seed()).nextLong();
    SplittableRandom random = new SplittableRandom(firstSeed + groups.getAndIncrement());
    List<Integer> all = lossBySize.keySet().stream().sorted().toList();
    int most = all.get(random.nextInt(all.size()));
    IntPredicate sizes = size -> 3 * size > 2 * most && lossBySize.containsKey(size);
    Blueprint blueprint = new Blueprint(RandomGroups.draw(random, most), most, random);
    long before = sieve.work();
    while (sieve.work() - before < WORK_PER_GROUP) {
      sieve.charge(WORK_PER_DRAW);
      BitGraph graph = draw(blueprint, sizes, most, random).orElse(null);
      if (graph != null && among.contains(graph, limits)) {
        graphs.incrementAndGet();
        int loss = lossBySize.getOrDefault(graph.items(), graph.items());
        if (!sieve.escapesQuickly(graph, loss, QUICK_BUDGET, random)) {
          sieve.charge(WORK_PER_FORM);
          enqueue(new CanonicalForm(graph).graph(), random);
        }
      }
    }
    backlog.spentOnDrawing(sieve.work() - before);
  }

  private Optional<BitGraph> draw(
      Blueprint blueprint, IntPredicate sizes, int most, SplittableRandom random) {
    if (among.degree() != GraphClass.ANY_DEGREES) {
      return blueprint.regular(among.degree(), sizes, most);
    }
    if (random.nextInt(4) == 0) {
      return blueprint.regular(random.nextInt(2, MOST_DEGREE + 1), sizes, most);
    }
    int size = most - random.nextInt(most / 3 + 1);
    return blueprint.irregular(sizes.test(size) ? size : most);
  }

  private void enqueue(BitGraph canonical, SplittableRandom random) {
    long key = 0;
    for (int buyer = 0; buyer < canonical.buyers(); buyer++) {
      key = new SplittableRandom(key + canonical.itemsOf(buyer)).nextLong();
    }
    if (!backlog.isRepeat(key)) {
      int size = canonical.items();
      Bounds bounds = new Bounds(Order.random(size, random), (size + 1) / 2, size);
      backlog.add(new Candidate(canonical, key, bounds, 0));
    }
  }

  /** How many graphs of the class were drawn, repeats included. Any thread may ask. */
  public long graphs() {
    return graphs.get();
  }

  /** How many graphs are neither discarded nor found. Any thread may ask. */
  public int open() {
    return backlog.size();
  }
}
