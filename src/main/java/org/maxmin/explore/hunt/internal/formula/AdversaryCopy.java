package org.maxmin.explore.hunt.internal.formula;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;
import static org.maxmin.explore.hunt.internal.formula.ClauseList.TRUE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmin.game.Order;

/**
 * Requires of the unknown graph that K items can be starved under one order: exactly, by a matching
 * that serves their buyers earlier, and again by counts, which a solver reasons with more easily.
 */
final class AdversaryCopy {
  private final UnknownGraph graph;
  private final ClauseList clauses;
  private final Order order;
  private final int size;
  private final int loss;
  private final int[] starvedAt;

  private AdversaryCopy(UnknownGraph graph, ClauseList clauses, Order order) {
    this.graph = graph;
    this.clauses = clauses;
    this.order = order;
    size = graph.target().size();
    loss = graph.target().loss();
    starvedAt = new int[size];
    Arrays.setAll(starvedAt, rank -> rank < graph.fewestBuyers(1) ? -TRUE : clauses.newVariable());
  }

  static void require(UnknownGraph graph, ClauseList clauses, Order order) {
    AdversaryCopy copy = new AdversaryCopy(graph, clauses, order);
    copy.chooseSetWithFewBuyers();
    copy.serveItsBuyers();
  }

  private void chooseSetWithFewBuyers() {
    Count starved = new Count(clauses, starvedAt, loss + 1);
    clauses.add(starved.atLeast(loss));
    clauses.add(-starved.atLeast(loss + 1));
    IntStream.Builder anyChoice = IntStream.builder();
    List<IntStream.Builder> choicesWith = new ArrayList<>();
    for (int starvedHere : starvedAt) {
      choicesWith.add(IntStream.builder().add(-starvedHere));
    }
    for (long ranks : graph.smallSets()) {
      if (bitCount(ranks) == loss && leavesRoom(ranks)) {
        int choice = choose(ranks);
        anyChoice.add(choice);
        for (long rest = ranks; rest != 0; rest &= rest - 1) {
          choicesWith.get(numberOfTrailingZeros(rest)).add(choice);
        }
      }
    }
    clauses.add(anyChoice.build().toArray());
    choicesWith.forEach(choices -> clauses.add(choices.build().toArray()));
  }

  /** Whether enough items are sold before each of these ranks for the buyers that Hall promises. */
  private boolean leavesRoom(long ranks) {
    int earlier = 0;
    for (long rest = ranks; rest != 0; rest &= rest - 1, earlier++) {
      if (numberOfTrailingZeros(rest) - earlier < graph.fewestBuyers(earlier + 1)) {
        return false;
      }
    }
    return true;
  }

  /** A new variable for "exactly these ranks are starved". */
  private int choose(long ranks) {
    int choice = clauses.newVariable();
    IntStream.Builder allStarved = IntStream.builder().add(choice);
    long items = 0;
    for (long rest = ranks; rest != 0; rest &= rest - 1) {
      int rank = numberOfTrailingZeros(rest);
      int soldBefore = rank - bitCount(items);
      items |= 1L << order.itemAt(rank);
      clauses.add(-choice, starvedAt[rank]);
      clauses.add(-choice, -graph.buyers(items).atLeast(soldBefore + 1));
      allStarved.add(-starvedAt[rank]);
    }
    clauses.add(allStarved.build().toArray());
    return choice;
  }

  private void serveItsBuyers() {
    int[][] holdsAt = UnknownGraph.square(clauses, size);
    int[] idle = new int[size];
    for (int buyer = 0; buyer < size; buyer++) {
      int wantsStarved = -TRUE;
      for (int rank = 0; rank < size; rank++) {
        int edge = graph.edge(buyer, order.itemAt(rank));
        wantsStarved = orBoth(wantsStarved, edge, starvedAt[rank]);
        clauses.add(-holdsAt[buyer][rank], edge);
        clauses.add(-holdsAt[buyer][rank], -starvedAt[rank]);
        clauses.add(-holdsAt[buyer][rank], -wantsStarved);
      }
      idle[buyer] = -wantsStarved;
      clauses.add(
          IntStream.concat(IntStream.of(idle[buyer]), IntStream.of(holdsAt[buyer])).toArray());
      for (int holds : holdsAt[buyer]) {
        clauses.add(-holds, wantsStarved);
      }
    }
    for (int rank = 0; rank < size; rank++) {
      clauses.atMostOne(UnknownGraph.column(holdsAt, rank));
    }
    clauses.add(new Count(clauses, idle, loss).atLeast(loss));
  }

  /** A new variable for "already, or both of these". */
  private int orBoth(int already, int first, int second) {
    int now = clauses.newVariable();
    clauses.add(-already, now);
    clauses.add(-first, -second, now);
    clauses.add(-now, already, first);
    clauses.add(-now, already, second);
    return now;
  }
}
