package org.maxmin.heuristic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * Looks for a better order on a graph of any size, against the exact adversary.
 *
 * <p>Some best order is one that peeling could build, so a walk only edits the list of items that
 * peeling gives up, and lets it place the others. The loss alone is too flat to steer by, so it
 * anneals on how many sets of the current loss can be starved. When none is left, the order is a
 * step better. One walk stays with the best order, while scouts set out from fresh ones. Effort is
 * counted in steps, so a seed always gives the same result.
 */
public final class OrderSearch {
  private static final long WARM_STEPS_PER_CUBED_ITEM = 200;
  private static final long MOST_WARM_STEPS = 50_000_000;
  private static final int LOOKS_PER_STEP = 8;
  private static final long LEAST_PATIENCE = 1 << 14;

  /** A move may cost the adversary so many times what the order before it did. */
  private static final int PATIENCE_FACTOR = 6;

  private static final int MOST_SETS_COUNTED = 20_000;

  /** With a larger loss, the sets are products of many local choices and too many to count. */
  private static final int MOST_LOSS_COUNTED = 24;

  private static final double TEMPERATURE = 0.15;
  private static final int MOVES_PER_ITEM = 2;
  private static final int FIRST_SCOUTS = 32;

  /**
   * Where a walk stands.
   *
   * @param givenUp the items at risk, the last first
   * @param sets how many sets of the loss can be starved, as far as they are counted
   * @param patience the steps that the adversary may take for a neighbour
   */
  private record Stand(List<Integer> givenUp, int loss, int sets, long patience) {}

  private final Starver adversary;
  private final Unplaced unplaced;
  private final Peeling peeling;
  private final Bounds bounds;
  private final Limits limits;
  private final SplittableRandom random;
  private final int items;

  /** How many items are placed before any has to be given up. */
  private final int safe;

  private @Nullable Stand leader;
  private @Nullable Stand scout;
  private int scouts;
  private long scoutMoves;

  /** The steps that the leader has had, less those of the scouts. */
  private long lead;

  /** The steps that the adversary may take for the order of the bounds; they grow until they do. */
  private long patience = LEAST_PATIENCE;

  private long allowance;

  /** A search from the order of the bounds, which it raises whenever it finds a better one. */
  public OrderSearch(Graph graph, Bounds bounds, Limits limits) {
    this.bounds = bounds;
    this.limits = limits;
    adversary = new Starver(graph);
    random = new SplittableRandom(limits.seed());
    unplaced = new Unplaced(graph);
    peeling = new Peeling(graph, unplaced, random);
    items = graph.items();
    safe = unplaced.placed();
  }

  /** A short search, fit for a warm start. */
  public static void improve(Graph graph, Bounds bounds, Limits limits) {
    double steps = WARM_STEPS_PER_CUBED_ITEM * Math.pow(graph.items(), 3);
    new OrderSearch(graph, bounds, limits).walk((long) Math.min(steps, MOST_WARM_STEPS));
  }

  /** Walks on for so many steps, less what earlier walks overran by. */
  public void walk(long steps) {
    allowance += steps;
    while (steps() < allowance && !bounds.settled() && !limits.reached()) {
      long before = steps();
      if (leader == null || leader.loss > items - bounds.lower()) {
        leader = judge(peel(lastFirst(bounds.order())), patience);
        patience *= leader == null ? 4 : 1;
      } else if (lead <= 0) {
        leader = move(leader);
        lead += steps() - before;
      } else {
        scout(leader);
        lead -= steps() - before;
      }
    }
  }

  /** The first scouts only look where they stand; later ones walk for runs of many lengths. */
  private void scout(Stand best) {
    if (scout == null || scoutMoves-- <= 0) {
      scout = judge(peel(List.of()), best.patience);
      scouts++;
      scoutMoves =
          scouts < FIRST_SCOUTS
              ? 0
              : (long) MOVES_PER_ITEM * items * Integer.lowestOneBit(scouts - FIRST_SCOUTS);
    } else {
      scout = move(scout);
    }
    if (scout != null
        && (scout.loss < best.loss
            || (scoutMoves == 0 && scout.loss == best.loss && scout.sets < best.sets))) {
      leader = scout;
      scout = null;
    }
  }

  private long steps() {
    return adversary.steps() + peeling.looks() / LOOKS_PER_STEP;
  }

  private List<Integer> lastFirst(Order order) {
    List<Integer> list = new ArrayList<>();
    for (int rank = items - 1; rank >= 0; rank--) {
      list.add(order.itemAt(rank));
    }
    return list;
  }

  /** Gives up these items in turn unless they are placed already, and then what peeling picks. */
  private List<Integer> peel(List<Integer> wanted) {
    unplaced.takeBackTo(safe);
    List<Integer> list = new ArrayList<>();
    for (int i = 0; i < wanted.size() && (i % 1024 < 1023 || !limits.reached()); i++) {
      if (unplaced.isLeft(wanted.get(i))) {
        unplaced.place(wanted.get(i));
        list.add(wanted.get(i));
      }
    }
    if (unplaced.placed() < items) {
      for (int item : peeling.complete(limits)) {
        list.add(item);
      }
    }
    return list;
  }

  /** Raises the bounds by the order just peeled; null if the adversary needs more patience. */
  private @Nullable Stand judge(List<Integer> givenUp, long steps) {
    int[] order = unplaced.order();
    long before = adversary.steps();
    int loss = adversary.loss(order, adversary.within(steps, limits));
    bounds.raiseLower(Order.of(order), items - adversary.mostLoss());
    if (loss == Starver.STOPPED) {
      return null;
    }
    Limits turn = adversary.within(PATIENCE_FACTOR * steps, limits);
    int sets =
        loss == 0 || mostSets(loss) == 1 ? 1 : adversary.count(order, loss, mostSets(loss), turn);
    long allowed = Math.max(LEAST_PATIENCE, PATIENCE_FACTOR * (adversary.steps() - before));
    return new Stand(givenUp, loss, turn.reached() ? mostSets(loss) : sets, allowed);
  }

  private static int mostSets(int loss) {
    return loss > MOST_LOSS_COUNTED ? 1 : MOST_SETS_COUNTED;
  }

  private Stand move(Stand from) {
    List<Integer> list = peel(neighbour(from.givenUp));
    if (list.equals(from.givenUp)) {
      return from;
    }
    int[] order = unplaced.order();
    Limits turn = adversary.within(from.patience, limits);
    double slack = Math.pow(1 - random.nextDouble(), -TEMPERATURE);
    int most = (int) Math.min((from.sets + 1) * slack - 1, mostSets(from.loss));
    int sets = adversary.count(order, from.loss, Math.min(most + 1, mostSets(from.loss)), turn);
    if (sets > most || turn.reached()) {
      return from;
    }
    if (sets == 0) {
      bounds.raiseLower(Order.of(order), items - from.loss + 1);
      Stand better = judge(list, from.patience);
      return better == null ? from : better;
    }
    boolean keepsLoss = adversary.find(order, from.loss + 1, turn) == Starver.Answer.NONE;
    return keepsLoss ? new Stand(list, from.loss, sets, from.patience) : from;
  }

  /** Takes an item off the list, puts one on it, or both. */
  private List<Integer> neighbour(List<Integer> givenUp) {
    List<Integer> list = new ArrayList<>(givenUp);
    int place = random.nextInt(list.size());
    int item = list.get(place);
    switch (random.nextInt(7)) {
      case 0 -> list.remove(place);
      case 1 -> list.add(place, random.nextInt(items));
      case 2 -> list.set(place, random.nextInt(items));
      case 3 -> list.set(place, rivalOf(item));
      case 4 -> list.add(random.nextInt(list.size()), list.remove(place));
      case 5 -> list.add(list.set(place, rivalOf(rivalOf(item))));
      default -> list.add(place, rivalOf(item));
    }
    return list;
  }

  private int rivalOf(int item) {
    int degree = unplaced.degree(item);
    return degree == 0
        ? item
        : unplaced.anyWish(unplaced.buyer(item, random.nextInt(degree)), random);
  }
}
