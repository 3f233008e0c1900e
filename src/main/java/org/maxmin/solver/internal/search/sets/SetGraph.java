package org.maxmin.solver.internal.search.sets;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.util.Arrays;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;

/** A graph as {@link Sets}. Callers must not change the sets that it hands out. */
public final class SetGraph {
  private final long[][] itemsOf;
  private final long[][] buyersOf;
  private final long[][] twinsOf;
  private final long[] allItems;
  private int buyers;
  private int items;
  private int mostBuyersOfAnItem;
  private boolean hasTwins;

  private SetGraph(int buyerRoom, int itemRoom) {
    itemsOf = new long[buyerRoom][];
    buyersOf = new long[itemRoom][];
    twinsOf = new long[itemRoom][];
    allItems = Sets.empty(itemRoom);
    Arrays.setAll(itemsOf, buyer -> newItemSet());
    Arrays.setAll(buyersOf, item -> newBuyerSet());
    Arrays.setAll(twinsOf, item -> newItemSet());
  }

  public static SetGraph of(Graph graph) {
    SetGraph sets = new SetGraph(graph.buyers(), graph.items());
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        Sets.add(sets.itemsOf[buyer], item);
        Sets.add(sets.buyersOf[item], buyer);
      }
    }
    sets.describe(graph.buyers(), graph.items());
    return sets;
  }

  /** A graph without vertices that can {@link #become} one small graph after another. */
  public static SetGraph reusable() {
    return new SetGraph(BitGraph.CAPACITY, BitGraph.CAPACITY);
  }

  public void become(BitGraph graph) {
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      itemsOf[buyer][0] = graph.itemsOf(buyer);
    }
    for (int item = 0; item < graph.items(); item++) {
      buyersOf[item][0] = graph.buyersOf(item);
    }
    describe(graph.buyers(), graph.items());
  }

  private void describe(int buyerCount, int itemCount) {
    buyers = buyerCount;
    items = itemCount;
    mostBuyersOfAnItem = 0;
    hasTwins = false;
    Sets.clear(allItems);
    for (int item = 0; item < items; item++) {
      Sets.add(allItems, item);
      mostBuyersOfAnItem = Math.max(mostBuyersOfAnItem, Sets.size(buyersOf[item]));
      Sets.clear(twinsOf[item]);
      for (int other = 0; other <= item; other++) {
        if (Sets.within(buyersOf[item], buyersOf[other])
            && Sets.within(buyersOf[other], buyersOf[item])) {
          Sets.add(twinsOf[item], other);
          Sets.add(twinsOf[other], item);
          hasTwins |= other != item;
        }
      }
    }
  }

  public int buyers() {
    return buyers;
  }

  public int items() {
    return items;
  }

  /** The most buyers that this graph can ever have, and so the length of a table about them. */
  public int buyerRoom() {
    return itemsOf.length;
  }

  public int itemRoom() {
    return buyersOf.length;
  }

  public long[] newBuyerSet() {
    return Sets.empty(itemsOf.length);
  }

  public long[] newItemSet() {
    return Sets.empty(buyersOf.length);
  }

  public long[] allItems() {
    return allItems;
  }

  public long[] itemsOf(int buyer) {
    return itemsOf[buyer];
  }

  public long[] buyersOf(int item) {
    return buyersOf[item];
  }

  /** The items with the same buyers, this one included. */
  public long[] twinsOf(int item) {
    return twinsOf[item];
  }

  public boolean hasTwins() {
    return hasTwins;
  }

  public int mostBuyersOfAnItem() {
    return mostBuyersOfAnItem;
  }

  /**
   * Removes an item from a set, and then each item that has become the only one of the set that
   * some buyer wants. Nobody can starve such an item.
   *
   * @param removed receives the items in the sequence of their removal
   * @return how many were removed
   */
  public int peel(long[] set, int item, int[] removed) {
    Sets.remove(set, item);
    removed[0] = item;
    int count = 1;
    for (int done = 0; done < count; done++) {
      long[] wanting = buyersOf[removed[done]];
      for (int w = 0; w < wanting.length; w++) {
        for (long rest = wanting[w]; rest != 0; rest &= rest - 1) {
          int sole = soleItem(Sets.vertex(w, rest), set);
          if (sole != NONE) {
            Sets.remove(set, sole);
            removed[count++] = sole;
          }
        }
      }
    }
    return count;
  }

  /** Removes from a set all that peeling can, and lists them in the sequence of their removal. */
  public int[] peelAll(long[] set, int[] scratch) {
    int[] removed = new int[items];
    int count = 0;
    for (int buyer = 0; buyer < buyers; buyer++) {
      int sole = soleItem(buyer, set);
      int more = sole == NONE ? 0 : peel(set, sole, scratch);
      System.arraycopy(scratch, 0, removed, count, more);
      count += more;
    }
    return Arrays.copyOf(removed, count);
  }

  /** The only item of the set that this buyer wants, or {@link Sets#NONE}. */
  private int soleItem(int buyer, long[] set) {
    long[] wanted = itemsOf[buyer];
    return Sets.sizeOfCommon(wanted, set) == 1 ? Sets.firstCommon(wanted, set) : NONE;
  }
}
