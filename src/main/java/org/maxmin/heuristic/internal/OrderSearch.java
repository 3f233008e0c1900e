package org.maxmin.heuristic.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;

/**
 * Looks for a better order on a graph of any size, against the exact adversary.
 *
 * <p>Some best order is one that peeling could build, so the walk only edits the list of items that
 * peeling gives up, and lets it place the others. The loss alone is too flat to steer by, so the
 * walk anneals on how many sets of the current loss can be starved. When none is left, the order is
 * a step better. Effort is counted in steps, so a seed always gives the same walk.
 */
public final class OrderSearch {
  private static final long WARM_STEPS_PER_CUBED_ITEM = 200;
  private static final long MOST_WARM_STEPS = 50_000_000;
  private static final int LOOKS_PER_STEP = 8;
  private static final long FIRST_PATIENCE = 1 << 20;
  private static final int MOST_SETS_COUNTED = 20_000;

  /** With a larger loss, the sets are products of many local choices and too many to count. */
  private static final int MOST_LOSS_COUNTED = 24;

  private static final double TEMPERATURE = 0.15;
  private static final int MOVES_PER_ITEM = 100;

  private final Starver adversary;
  private final Unplaced unplaced;
  private final Peeling peeling;
  private final Bounds bounds;
  private final Limits limits;
  private final SplittableRandom random;
  private final int items;

  /** How many items are at risk in no order's end, and are placed before any is given up. */
  private final int safe;

  /** The items at risk in the current order, the last first. */
  private List<Integer> givenUp = List.of();

  private int loss;
  private int sets;

  /** The best lower bound whose order this walk has taken up. */
  private int lowerSeen = -1;

  /** The steps after which the adversary is interrupted. */
  private long patience = FIRST_PATIENCE;

  private long movesLeft;
  private int starts;
  private long allowance;

  /** A walk from the order of the bounds, which it raises whenever it finds a better one. */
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

  /** A short walk, fit for a warm start. */
  public static void improve(Graph graph, Bounds bounds, Limits limits) {
    double steps = WARM_STEPS_PER_CUBED_ITEM * Math.pow(graph.items(), 3);
    new OrderSearch(graph, bounds, limits).walk((long) Math.min(steps, MOST_WARM_STEPS));
  }

  /** Walks on for so many steps, less what earlier walks overran by. */
  public void walk(long steps) {
    allowance += steps;
    while (steps() < allowance && !bounds.settled() && !limits.reached()) {
      int lower = bounds.lower();
      if (lower > lowerSeen) {
        startFrom(lastFirst(bounds.order()));
        lowerSeen = loss == Starver.STOPPED ? -1 : Math.max(lower, items - loss);
      } else if (movesLeft-- > 0 && loss > 0) {
        tryMove();
      } else {
        startFrom(starts % 2 == 0 ? lastFirst(bounds.order()) : List.of());
      }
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

  private void startFrom(List<Integer> wanted) {
    starts++;
    List<Integer> list = peel(wanted);
    adopt(list, unplaced.order());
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

  private void adopt(List<Integer> list, int[] order) {
    long before = adversary.steps();
    givenUp = list;
    loss = adversary.loss(order, adversary.within(patience, limits));
    if (items - adversary.mostLoss() > bounds.lower()) {
      bounds.raiseLower(Order.of(order), items - adversary.mostLoss());
      lowerSeen = items - adversary.mostLoss();
    }
    if (loss == Starver.STOPPED) {
      patience *= 4;
    } else if (loss > 0) {
      patience = Math.max(patience, 8 * (adversary.steps() - before));
      sets =
          Math.max(1, adversary.count(order, loss, mostSets(), adversary.within(patience, limits)));
      movesLeft = (long) MOVES_PER_ITEM * items * Integer.lowestOneBit(starts);
    }
  }

  private int mostSets() {
    return loss > MOST_LOSS_COUNTED ? 1 : MOST_SETS_COUNTED;
  }

  private void tryMove() {
    List<Integer> list = peel(neighbour());
    if (list.equals(givenUp)) {
      return;
    }
    int[] order = unplaced.order();
    Limits turn = adversary.within(patience, limits);
    double slack = Math.pow(1 - random.nextDouble(), -TEMPERATURE);
    int most = (int) Math.min((sets + 1) * slack - 1, mostSets());
    int found = adversary.count(order, loss, Math.min(most + 1, mostSets()), turn);
    if (turn.reached()) {
      return;
    }
    if (found == 0) {
      adopt(list, order);
    } else if (found <= most && adversary.find(order, loss + 1, turn) == Starver.Answer.NONE) {
      givenUp = list;
      sets = found;
    }
  }

  /** Takes an item off the list, puts one on it, or both. */
  private List<Integer> neighbour() {
    List<Integer> list = new ArrayList<>(givenUp);
    if (list.isEmpty()) {
      return list;
    }
    int place = random.nextInt(list.size());
    switch (random.nextInt(6)) {
      case 0 -> list.remove(place);
      case 1 -> list.add(place, random.nextInt(items));
      case 2 -> list.set(place, random.nextInt(items));
      case 3 -> list.set(place, rivalOf(list.get(place)));
      case 4 -> list.add(random.nextInt(list.size()), list.remove(place));
      default -> list.add(list.set(place, rivalOf(rivalOf(list.get(place)))));
    }
    return list;
  }

  private int rivalOf(int item) {
    return unplaced.degree(item) == 0
        ? item
        : unplaced.anyWish(unplaced.buyer(item, random.nextInt(unplaced.degree(item))), random);
  }
}
