package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * One choice of items to starve in the suffix, with every way to sell the others.
 *
 * <p>Each buyer of a starved item needs an earlier item. A sold item is on offer to those who want
 * it and no starved item before it. The offers are kept with a largest matching, which can be
 * changed later, so the search never branches on who takes what. Buyers without a sale wait for the
 * unplaced items.
 */
final class Threat {
  private final SetGraph graph;

  /** The buyers of the starved items. */
  final long[] buyers;

  final long[] waiting;

  /** The buyers without any offer, who wait however the sales are made. */
  final long[] stranded;

  /** A superset of the unplaced items that can be starved on top. */
  final long[] candidates;

  /** For each sale, the buyers to whom it is on offer, and the one who takes it or none. */
  long[][] offers = new long[0][];

  int[] takers = new int[0];
  int sales;

  /** A hash of the starved items. */
  long choice;

  /** How promising this is; less is better. */
  int rank;

  private int[] visitedIn = new int[0];
  private int visit;

  Threat(SetGraph graph) {
    this.graph = graph;
    buyers = graph.newBuyerSet();
    waiting = graph.newBuyerSet();
    stranded = graph.newBuyerSet();
    candidates = graph.newItemSet();
  }

  /** Becomes the threat of the empty suffix. */
  void start(long[] items) {
    Sets.clear(buyers);
    Sets.clear(waiting);
    Sets.clear(stranded);
    Sets.copy(candidates, items);
    choice = 0;
    sales = 0;
  }

  void copy(Threat other) {
    Sets.copy(buyers, other.buyers);
    Sets.copy(waiting, other.waiting);
    Sets.copy(stranded, other.stranded);
    Sets.copy(candidates, other.candidates);
    choice = other.choice;
    sales = 0;
    for (int sale = 0; sale < other.sales; sale++) {
      Sets.copy(newSale(other.takers[sale]), other.offers[sale]);
    }
  }

  /** Becomes the other threat with one more item starved. Its buyers give up their sales. */
  void starve(Threat other, int item) {
    long[] wanting = graph.buyersOf(item);
    Sets.union(buyers, other.buyers, wanting);
    Sets.union(waiting, other.waiting, wanting);
    Sets.union(stranded, other.stranded, wanting);
    Sets.copy(candidates, other.candidates);
    choice = other.choice + Sets.scramble(item + 1L);
    sales = 0;
    for (int sale = 0; sale < other.sales; sale++) {
      int taker = other.takers[sale];
      if (!Sets.within(other.offers[sale], wanting)) {
        long[] offer = newSale(taker == NONE || Sets.has(wanting, taker) ? NONE : taker);
        Sets.difference(offer, other.offers[sale], wanting);
      }
    }
  }

  /** How many more buyers wait, at the least, once these have seen an item starve. */
  int moreWaitingAfter(long[] wanting) {
    int lostSales = 0;
    for (int sale = 0; sale < sales; sale++) {
      lostSales += (Sets.within(offers[sale], wanting) ? 1 : 0) - (takers[sale] == NONE ? 1 : 0);
    }
    return Sets.sizeOutside(wanting, buyers) + Math.max(0, lostSales);
  }

  /** Puts an item on offer, without finding it a taker yet. */
  void offer(int item) {
    long[] wanting = graph.buyersOf(item);
    if (Sets.meet(wanting, buyers)) {
      Sets.common(newSale(NONE), wanting, buyers);
      Sets.difference(stranded, stranded, wanting);
    }
  }

  /** Makes as many sales as can be made, first to buyers with the fewest unplaced items. */
  void sellAll(long[] unplaced) {
    for (int sale = 0; sale < sales; sale++) {
      if (takers[sale] == NONE) {
        forgetVisits();
        findTaker(sale, unplaced);
      }
    }
  }

  /** Changes the sales so that only these buyers wait, if that can be done. */
  boolean confine(long[] allowed) {
    for (int w = 0; w < waiting.length; w++) {
      for (long rest = waiting[w] & ~allowed[w]; rest != 0; rest &= rest - 1) {
        forgetVisits();
        if (!findSale(Sets.vertex(w, rest), allowed)) {
          return false;
        }
        Sets.remove(waiting, Sets.vertex(w, rest));
      }
    }
    return true;
  }

  /** Starts a search for an alternating path, which tries each sale once. */
  void forgetVisits() {
    visit++;
  }

  /** Whether the sale is on offer to the buyer and the present search has not been there. */
  boolean visit(int sale, int buyer) {
    if (visitedIn[sale] == visit || !Sets.has(offers[sale], buyer)) {
      return false;
    }
    visitedIn[sale] = visit;
    return true;
  }

  /** Whether each buyer either waits or takes exactly one sale that is on offer to her. */
  boolean isConsistent() {
    long[] left = buyers.clone();
    Sets.difference(left, left, waiting);
    for (int sale = 0; sale < sales; sale++) {
      int taker = takers[sale];
      if (taker != NONE) {
        if (!Sets.has(left, taker) || !Sets.has(offers[sale], taker)) {
          return false;
        }
        Sets.remove(left, taker);
      }
    }
    return Sets.isEmpty(left) && Sets.within(stranded, waiting) && Sets.within(waiting, buyers);
  }

  private boolean findTaker(int sale, long[] unplaced) {
    long[] offer = offers[sale];
    visitedIn[sale] = visit;
    int fewest = Integer.MAX_VALUE;
    int neediest = NONE;
    for (int w = 0; w < offer.length; w++) {
      for (long rest = offer[w] & waiting[w]; rest != 0; rest &= rest - 1) {
        int choices = Sets.sizeOfCommon(graph.itemsOf(Sets.vertex(w, rest)), unplaced);
        neediest = choices < fewest ? Sets.vertex(w, rest) : neediest;
        fewest = Math.min(fewest, choices);
      }
    }
    if (neediest != NONE) {
      Sets.remove(waiting, neediest);
      takers[sale] = neediest;
      return true;
    }
    for (int other = 0; other < sales; other++) {
      int taker = takers[other];
      if (taker != NONE
          && visitedIn[other] != visit
          && Sets.has(offer, taker)
          && findTaker(other, unplaced)) {
        takers[sale] = taker;
        return true;
      }
    }
    return false;
  }

  private boolean findSale(int buyer, long[] allowed) {
    for (int sale = sales - 1; sale >= 0; sale--) {
      if (visit(sale, buyer)) {
        int taker = takers[sale];
        boolean mayWait = taker != NONE && Sets.has(allowed, taker);
        if (mayWait) {
          Sets.add(waiting, taker);
        }
        if (taker == NONE || mayWait || findSale(taker, allowed)) {
          takers[sale] = buyer;
          return true;
        }
      }
    }
    return false;
  }

  /** Roughly its memory, with that of the spare threat and sales that doubling leaves. */
  long bytes() {
    return 4L * (4 + sales) * Long.BYTES * (2 + buyers.length);
  }

  private long[] newSale(int taker) {
    if (sales == takers.length) {
      grow();
    }
    takers[sales] = taker;
    return offers[sales++];
  }

  private void grow() {
    takers = Arrays.copyOf(takers, 2 * sales + 2);
    visitedIn = Arrays.copyOf(visitedIn, takers.length);
    offers = Arrays.copyOf(offers, takers.length);
    for (int sale = sales; sale < offers.length; sale++) {
      offers[sale] = graph.newBuyerSet();
    }
  }
}
