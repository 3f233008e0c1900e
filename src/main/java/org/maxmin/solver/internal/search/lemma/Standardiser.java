package org.maxmin.solver.internal.search.lemma;

import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Sends a set of items to a standard one among its images, so that symmetric nodes share lemmas.
 * One instance serves one thread.
 *
 * <p>Items are coloured by how they lie towards the set. Down the stabiliser chain, each base item
 * then takes the place of an item of least colour within its reach. Where colours tie, a few routes
 * are followed, first those that start from the items placed first; so suffixes that are images of
 * each other also get the same threats. A route that is left out only loses a reuse.
 */
public final class Standardiser {
  private static final int MOST_ROUTES = 8;
  private static final int COLOURING_ROUNDS = 2;

  private final SetGraph graph;
  private final Symmetry symmetry;
  private final Route identity;
  private final int[] buyerColour;
  private final int[] itemColour;

  /** For each item, how many of its kind are placed, and the depth at which the first one was. */
  private final int[] placedTwins;

  private final int[] since;
  private final long[] ties;
  private final long[] image;
  private final long[] standard;
  private Route[] routes = new Route[MOST_ROUTES];
  private Route[] longer = new Route[MOST_ROUTES];
  private int count;

  public Standardiser(SetGraph graph, Symmetry symmetry) {
    this.graph = graph;
    this.symmetry = symmetry;
    identity = new Route(graph, symmetry);
    Arrays.setAll(routes, i -> new Route(graph, symmetry));
    Arrays.setAll(longer, i -> new Route(graph, symmetry));
    buyerColour = new int[graph.buyers()];
    itemColour = new int[graph.items()];
    placedTwins = new int[graph.items()];
    since = new int[graph.items()];
    ties = new long[graph.items()];
    image = graph.newItemSet();
    standard = graph.newItemSet();
  }

  /**
   * The standard image of the unplaced items, which lasts until the next call.
   *
   * @param placedAt for each other item, the depth at which it was placed
   */
  public long[] standard(long[] unplaced, int[] placedAt) {
    colour(unplaced, placedAt);
    routes[0].extend(identity, 0, 0);
    count = 1;
    for (int level = 0; level < symmetry.baseItem.length; level++) {
      descend(level);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      Route route = routes[i];
      Sets.clear(image);
      for (int item = 0; item < itemColour.length; item++) {
        image[item >> 6] |= (unplaced[route.items[item] >> 6] >>> route.items[item] & 1) << item;
      }
      int comparison = i == 0 ? -1 : Arrays.compare(image, standard);
      if (comparison <= 0) {
        Sets.copy(standard, image);
        kept = comparison < 0 ? 0 : kept;
        routes[i] = routes[kept];
        routes[kept++] = route;
      }
    }
    count = kept;
    return standard;
  }

  /** How many routes to the last standard set were found: several if the set has symmetries. */
  public int routes() {
    return count;
  }

  public Route route(int index) {
    return routes[index];
  }

  private void descend(int level) {
    int least = Integer.MAX_VALUE;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int tied = 0;
      for (int move = symmetry.firstMove[level]; move < symmetry.firstMove[level + 1]; move += 2) {
        int item = routes[i].items[symmetry.itemImages(move)[symmetry.baseItem[level]]];
        if (itemColour[item] < least) {
          least = itemColour[item];
          found = 0;
          tied = 0;
        }
        if (itemColour[item] == least) {
          ties[tied++] = (long) since[item] << Integer.SIZE | move;
        }
      }
      Arrays.sort(ties, 0, tied);
      for (int tie = 0; tie < tied && found < MOST_ROUTES; tie++) {
        longer[found++].extend(routes[i], level, (int) ties[tie]);
      }
    }
    Route[] spare = routes;
    routes = longer;
    longer = spare;
    count = found;
  }

  private void colour(long[] unplaced, int[] placedAt) {
    Arrays.fill(placedTwins, 0);
    Arrays.fill(since, Integer.MAX_VALUE);
    Sets.difference(image, graph.allItems(), unplaced);
    for (int item = Sets.first(image); item != Sets.NONE; item = Sets.next(image, item)) {
      long[] twins = graph.twinsOf(item);
      for (int twin = Sets.first(twins); twin != Sets.NONE; twin = Sets.next(twins, twin)) {
        placedTwins[twin]++;
        since[twin] = Math.min(since[twin], placedAt[item]);
      }
    }
    for (int buyer = 0; buyer < buyerColour.length; buyer++) {
      buyerColour[buyer] = scramble(Sets.sizeOfCommon(graph.itemsOf(buyer), unplaced));
    }
    for (int round = 0; round < COLOURING_ROUNDS; round++) {
      for (int buyer = 0; round > 0 && buyer < buyerColour.length; buyer++) {
        buyerColour[buyer] = scramble(buyerColour[buyer] + sum(graph.itemsOf(buyer), itemColour));
      }
      for (int item = 0; item < itemColour.length; item++) {
        // Placed items are few and so the best landmarks: the sign bit makes them least.
        int colour = scramble(sum(graph.buyersOf(item), buyerColour) + placedTwins[item]) >>> 1;
        itemColour[item] = placedTwins[item] > 0 ? colour | Integer.MIN_VALUE : colour;
      }
    }
  }

  private static int sum(long[] vertices, int[] colour) {
    int sum = 0;
    for (int w = 0; w < vertices.length; w++) {
      for (long rest = vertices[w]; rest != 0; rest &= rest - 1) {
        sum += colour[Sets.vertex(w, rest)];
      }
    }
    return sum;
  }

  private static int scramble(int value) {
    return (int) (Sets.scramble(value + 1L) >>> Integer.SIZE);
  }
}
