package org.maxmin.heuristic.internal;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * Builds an order from its end, so that few items are at risk.
 *
 * <p>When all items left are at risk, one has to be given up. Peeling tries those whose buyers have
 * the fewest wishes left, which lie beside the items already placed, and takes the one that frees
 * the most. No trial frees more than the one taken, so the trials cost a constant factor.
 */
public final class Peeling {
  private static final int TRIALS = 24;
  private static final int MOST_ROUNDS = 32;

  /** Further rounds begin only while the work is below this, which large graphs pass in one. */
  private static final long LOOKS_FOR_ROUNDS = 10_000_000;

  /** Past this work for each edge, as on dense graphs, the trials end; at twice it, all ends. */
  private static final long LOOKS_PER_EDGE = 1_000;

  /** A buyer with more wishes adds nothing to the urgency of her items. */
  private static final int MOST_WISHES = 32;

  private static final int URGENCY_SCALE = 1 << 14;
  private static final double NOISE = 0.3;

  private final Unplaced unplaced;
  private final SplittableRandom random;
  private final long patience;

  /** Items under their urgency, the greatest first; entries that are out of date are skipped. */
  private final PriorityQueue<Long> urgent = new PriorityQueue<>();

  private final long[] urgency;
  private final long[] entry;
  private final int[] wishesSeen;
  private final int[] trials = new int[TRIALS];
  private final int[] changed;
  private final boolean[] isChanged;
  private int changes;
  private long looks;

  Peeling(Graph graph, Unplaced unplaced, SplittableRandom random) {
    this.unplaced = unplaced;
    this.random = random;
    patience = LOOKS_FOR_ROUNDS + LOOKS_PER_EDGE * graph.edges();
    urgency = new long[graph.items()];
    entry = new long[graph.items()];
    wishesSeen = new int[graph.buyers()];
    changed = new int[graph.items()];
    isChanged = new boolean[graph.items()];
  }

  /** Of some rounds with noise, the order with the fewest items at risk. */
  public static Order order(Graph graph, Limits limits) {
    var unplaced = new Unplaced(graph);
    var peeling = new Peeling(graph, unplaced, new SplittableRandom(limits.seed()));
    int start = unplaced.placed();
    int fewest = peeling.complete(limits).length;
    int[] best = unplaced.order();
    for (int round = 1; round < Math.min(MOST_ROUNDS, graph.items()); round++) {
      if (fewest <= 1 || peeling.looks() > LOOKS_FOR_ROUNDS || limits.reached()) {
        break;
      }
      unplaced.takeBackTo(start);
      int atRisk = peeling.complete(limits).length;
      if (atRisk < fewest && unplaced.placed() == graph.items()) {
        fewest = atRisk;
        best = unplaced.order();
      }
    }
    return Order.of(best);
  }

  long looks() {
    return looks + unplaced.looks();
  }

  /** Places the items left, or some of them at a limit; returns those given up, the last first. */
  int[] complete(Limits limits) {
    long start = looks();
    int[] givenUp = new int[unplaced.items() - unplaced.placed()];
    int count = 0;
    weighAll();
    while (unplaced.placed() < unplaced.items()
        && looks() - start < 2 * patience
        && !limits.reached()) {
      int item = choose(looks() - start < patience ? TRIALS : 1);
      int before = unplaced.placed();
      unplaced.place(item);
      givenUp[count++] = item;
      for (int turn = before; turn < unplaced.placed(); turn++) {
        int gone = unplaced.placedAt(turn);
        for (int i = 0; i < unplaced.degree(gone); i++) {
          weigh(unplaced.buyer(gone, i));
        }
      }
      enterChanged();
    }
    return Arrays.copyOf(givenUp, count);
  }

  private int choose(int most) {
    int count = 0;
    while (count < most && !urgent.isEmpty()) {
      long top = urgent.remove();
      int item = (int) top;
      if (unplaced.isLeft(item) && entry[item] == top) {
        entry[item] = Long.MAX_VALUE;
        trials[count++] = item;
        markChanged(item);
      }
    }
    int before = unplaced.placed();
    int best = trials[0];
    int mostFreed = 0;
    for (int i = 0; i < count && count > 1; i++) {
      unplaced.place(trials[i]);
      int freed = unplaced.placed() - before;
      unplaced.takeBackTo(before);
      if (freed > mostFreed) {
        mostFreed = freed;
        best = trials[i];
      }
    }
    return best;
  }

  private void weighAll() {
    urgent.clear();
    Arrays.fill(urgency, 0);
    Arrays.fill(wishesSeen, 0);
    for (int buyer = 0; buyer < wishesSeen.length; buyer++) {
      weigh(buyer);
    }
    for (int item = 0; item < unplaced.items(); item++) {
      markChanged(item);
    }
    enterChanged();
  }

  private void weigh(int buyer) {
    int wishes = unplaced.wishes(buyer);
    int gain = weight(wishes) - weight(wishesSeen[buyer]);
    wishesSeen[buyer] = wishes;
    looks++;
    for (int i = 0; gain != 0 && i < wishes; i++, looks++) {
      urgency[unplaced.wish(buyer, i)] += gain;
      markChanged(unplaced.wish(buyer, i));
    }
  }

  private static int weight(int wishes) {
    return wishes < 2 || wishes > MOST_WISHES ? 0 : URGENCY_SCALE / (wishes - 1) / (wishes - 1);
  }

  private void markChanged(int item) {
    if (!isChanged[item]) {
      isChanged[item] = true;
      changed[changes++] = item;
    }
  }

  private void enterChanged() {
    while (changes > 0) {
      int item = changed[--changes];
      isChanged[item] = false;
      if (unplaced.isLeft(item)) {
        int noisy = (int) ((urgency[item] + 16) * (1 + NOISE * random.nextDouble()));
        entry[item] = (long) -noisy << Integer.SIZE | item;
        urgent.add(entry[item]);
        looks += 8;
      }
    }
  }
}
