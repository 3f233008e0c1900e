package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import org.jspecify.annotations.Nullable;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Serves waiting buyers from a set of items, and asks what can starve on top.
 *
 * <p>Threats that follow each other are alike, so it mends its last matching instead of starting
 * afresh.
 */
final class Matcher {
  /** The buyers who hold an item. */
  final long[] served;

  private final SetGraph graph;
  private final int[] itemOf;
  private final int[] buyerOf;
  private final int[] moving;
  private final long[] usable;
  private final long[] free;
  private final long[] unvisited;
  private final long[] nobody;

  /** Served buyers who give way to any other. */
  private final long[] bystanders;

  /** The buyers of the item to be starved, and the items before it. */
  private long[] confined;

  private final long[] earlier;

  /** The threat whose sales may be changed, if any. */
  private @Nullable Threat resale;

  private final Forest forest;
  private boolean prepared;
  private long matchings;

  Matcher(SetGraph graph) {
    this.graph = graph;
    itemOf = new int[graph.buyerRoom()];
    buyerOf = new int[graph.itemRoom()];
    moving = new int[graph.buyerRoom()];
    served = graph.newBuyerSet();
    bystanders = graph.newBuyerSet();
    nobody = graph.newBuyerSet();
    confined = nobody;
    usable = graph.newItemSet();
    free = graph.newItemSet();
    unvisited = graph.newItemSet();
    earlier = graph.newItemSet();
    forest = new Forest(graph);
  }

  /** Must be called when the graph has changed. */
  void forget() {
    Sets.clear(served);
    Sets.clear(usable);
    Sets.clear(free);
  }

  /** How often buyers were served: a measure of work that no machine changes. */
  long matchings() {
    return matchings;
  }

  /** Whether all these buyers can have different ones of these items. */
  boolean serve(long[] buyers, long[] items) {
    resale = null;
    return mend(buyers, items);
  }

  /** The same for the buyers of a threat, whose sales are changed where that helps. */
  boolean serve(Threat threat, long[] items) {
    resale = threat;
    boolean all = mend(threat.waiting, items);
    resale = null;
    assert threat.isConsistent();
    return all;
  }

  /** Also serves as many of these as it can, for as long as no other buyer needs their items. */
  void serveBystanders(long[] buyers) {
    // Items that one search has visited in vain lead nowhere for the next either.
    Sets.copy(unvisited, usable);
    for (int w = 0; w < buyers.length; w++) {
      for (long rest = buyers[w] & ~served[w]; rest != 0 && !Sets.isEmpty(free); rest &= rest - 1) {
        int buyer = Sets.vertex(w, rest);
        if (takeFree(buyer) || displace(buyer)) {
          Sets.add(served, buyer);
          Sets.add(bystanders, buyer);
          Sets.copy(unvisited, usable);
        }
      }
    }
  }

  /** From now until the next {@code serve}, starving may change the sales of the served threat. */
  void allowResale(Threat threat) {
    mend(threat.waiting, usable);
    resale = threat;
  }

  /** Speeds up many tests with this pool in a row, up to the next {@code serve} or resale. */
  void prepareFor(long[] pool) {
    forest.grow(served, itemOf, free, pool);
    prepared = true;
  }

  /**
   * Whether the item can be starved if it comes last of the pool, its buyers keeping to the pool.
   * If so, it can with those who are {@link #served} afterwards waiting.
   */
  boolean canStarve(int item, long[] pool) {
    return (prepared && forest.starves(item)) || (hasItemsFor(item) && canMakeRoom(item, pool));
  }

  /** On dense graphs most tests that fail do so by count, which a search would find out last. */
  private boolean hasItemsFor(int item) {
    long[] wanting = graph.buyersOf(item);
    int buyers = 0;
    for (int w = 0; w < wanting.length; w++) {
      buyers += Long.bitCount(wanting[w] | (served[w] & ~bystanders[w]));
    }
    return resale != null || buyers < Sets.size(usable);
  }

  /** Leaves some matching of the waiting buyers behind, not always the one it found. */
  private boolean canMakeRoom(int item, long[] pool) {
    Sets.copy(earlier, pool);
    Sets.remove(earlier, item);
    long[] wanting = graph.buyersOf(item);
    // Buyers who wait go to the front of the list, and newcomers to its back.
    int waiters = 0;
    int newcomers = moving.length;
    for (int w = 0; w < wanting.length; w++) {
      for (long rest = wanting[w]; rest != 0; rest &= rest - 1) {
        int buyer = Sets.vertex(w, rest);
        if (!Sets.has(served, buyer)) {
          moving[cancelSale(buyer) ? waiters++ : --newcomers] = buyer;
        } else if (!Sets.has(earlier, itemOf[buyer])) {
          release(buyer);
          moving[waiters++] = buyer;
        }
      }
    }
    confined = wanting;
    int admitted = admitMoving(0, waiters);
    int end = admitted < waiters ? newcomers : admitMoving(newcomers, moving.length);
    confined = nobody;
    for (int i = newcomers; i < end; i++) {
      release(moving[i]);
    }
    int readmitted = admitMoving(admitted, waiters);
    assert readmitted == waiters : "those who were served before can be served again";
    return admitted == waiters && end == moving.length;
  }

  /** Admits listed buyers until one fails, and returns her place in the list. */
  private int admitMoving(int from, int to) {
    int at = from;
    while (at < to && admit(moving[at])) {
      at++;
    }
    return at;
  }

  private boolean mend(long[] buyers, long[] items) {
    matchings++;
    prepared = false;
    Sets.clear(bystanders);
    for (int w = 0; w < items.length; w++) {
      for (long lost = usable[w] & ~free[w] & ~items[w]; lost != 0; lost &= lost - 1) {
        Sets.remove(served, buyerOf[Sets.vertex(w, lost)]);
      }
      free[w] = (free[w] | ~usable[w]) & items[w];
      usable[w] = items[w];
    }
    for (int w = 0; w < buyers.length; w++) {
      for (long gone = served[w] & ~buyers[w]; gone != 0; gone &= gone - 1) {
        release(Sets.vertex(w, gone));
      }
    }
    for (int w = 0; w < buyers.length; w++) {
      // Read anew each time, since a resale changes who waits.
      while ((buyers[w] & ~served[w]) != 0) {
        if (!admit(Sets.vertex(w, buyers[w] & ~served[w]))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean cancelSale(int buyer) {
    Threat threat = resale;
    if (threat == null || !Sets.has(threat.buyers, buyer)) {
      return false;
    }
    for (int sale = 0; sale < threat.sales; sale++) {
      threat.takers[sale] = threat.takers[sale] == buyer ? NONE : threat.takers[sale];
    }
    Sets.add(threat.waiting, buyer);
    return true;
  }

  private void release(int buyer) {
    Sets.add(free, itemOf[buyer]);
    Sets.remove(served, buyer);
  }

  private boolean admit(int buyer) {
    Sets.add(served, buyer);
    if (augment(buyer) || (sendBystanderAway() && augment(buyer))) {
      return true;
    }
    Sets.remove(served, buyer);
    return false;
  }

  /** After a failed search, frees an item that it has visited. */
  private boolean sendBystanderAway() {
    for (int buyer = Sets.first(bystanders); buyer != NONE; buyer = Sets.next(bystanders, buyer)) {
      if (Sets.has(served, buyer)
          && !Sets.has(confined, buyer)
          && !Sets.has(unvisited, itemOf[buyer])) {
        release(buyer);
        return true;
      }
    }
    return false;
  }

  private boolean augment(int buyer) {
    if (takeFree(buyer)) {
      return true;
    }
    Sets.copy(unvisited, usable);
    if (resale != null) {
      resale.forgetVisits();
    }
    return displace(buyer);
  }

  private boolean takeFree(int buyer) {
    long[] wanted = graph.itemsOf(buyer);
    long[] allowed = Sets.has(confined, buyer) ? earlier : usable;
    for (int w = 0; w < wanted.length; w++) {
      long choices = wanted[w] & allowed[w] & free[w];
      if (choices != 0) {
        free[w] ^= choices & -choices;
        give(Sets.vertex(w, choices), buyer);
        return true;
      }
    }
    return false;
  }

  private boolean displace(int buyer) {
    long[] wanted = graph.itemsOf(buyer);
    long[] allowed = Sets.has(confined, buyer) ? earlier : usable;
    for (int w = 0; w < wanted.length; w++) {
      long fresh = wanted[w] & allowed[w] & unvisited[w];
      unvisited[w] ^= fresh;
      for (long rest = fresh; rest != 0; rest &= rest - 1) {
        if (takeFree(buyerOf[Sets.vertex(w, rest)])) {
          give(Sets.vertex(w, rest), buyer);
          return true;
        }
      }
      for (long rest = fresh; rest != 0; rest &= rest - 1) {
        if (displace(buyerOf[Sets.vertex(w, rest)])) {
          give(Sets.vertex(w, rest), buyer);
          return true;
        }
      }
    }
    return resale != null && !Sets.has(confined, buyer) && resell(resale, buyer);
  }

  /** Gives the buyer an item of the suffix, whose taker then has to wait. */
  private boolean resell(Threat threat, int buyer) {
    for (int sale = 0; sale < threat.sales; sale++) {
      if (threat.visit(sale, buyer) && (threat.takers[sale] == NONE || unsell(threat, sale))) {
        threat.takers[sale] = buyer;
        Sets.remove(threat.waiting, buyer);
        Sets.remove(served, buyer);
        return true;
      }
    }
    return false;
  }

  private boolean unsell(Threat threat, int sale) {
    int taker = threat.takers[sale];
    Sets.add(threat.waiting, taker);
    Sets.add(served, taker);
    if (takeFree(taker) || displace(taker)) {
      return true;
    }
    Sets.remove(threat.waiting, taker);
    Sets.remove(served, taker);
    return false;
  }

  private void give(int item, int buyer) {
    itemOf[buyer] = item;
    buyerOf[item] = buyer;
  }
}
