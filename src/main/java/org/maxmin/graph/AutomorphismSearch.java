package org.maxmin.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds generators of the automorphism group by individualisation and refinement.
 *
 * <p>Colours are hashes of a vertex's surroundings, so automorphisms keep them. Singling out one
 * item after another, the base, ends with every item in a colour of its own. Any other choice of
 * items that ends in the same colours suggests a renaming, which is kept if it keeps the edges.
 */
final class AutomorphismSearch {
  private static final long EDGE_VISITS_ALLOWED = 40_000_000;

  private final Graph graph;
  private final int items;

  /** Items come first, then buyers. */
  private final int[][] neighbours;

  private final List<Integer> base = new ArrayList<>();
  private final List<long[]> baseColours = new ArrayList<>();
  private final List<Automorphism> generators = new ArrayList<>();
  private long edgeVisits;

  AutomorphismSearch(Graph graph) {
    this.graph = graph;
    items = graph.items();
    neighbours = new int[items + graph.buyers()][];
    long[] colours = new long[neighbours.length];
    for (int vertex = 0; vertex < neighbours.length; vertex++) {
      boolean item = vertex < items;
      neighbours[vertex] = item ? graph.buyersOf(vertex) : graph.itemsOf(vertex - items);
      for (int i = 0; item && i < neighbours[vertex].length; i++) {
        neighbours[vertex][i] += items;
      }
      colours[vertex] = item ? 1 : 2;
    }

    colours = refined(colours);
    for (int item = inLargestClass(colours); item >= 0; item = inLargestClass(colours)) {
      if (edgeVisits > EDGE_VISITS_ALLOWED) {
        return;
      }
      base.add(item);
      baseColours.add(colours);
      colours = singledOut(colours, item);
    }
    baseColours.add(colours);
    findGenerators();
  }

  List<Integer> base() {
    return List.copyOf(base);
  }

  List<Automorphism> generators() {
    return List.copyOf(generators);
  }

  /** Merges orbits, each named by its lowest item, along one more automorphism. */
  private static void joinOrbits(int[] orbit, Automorphism automorphism) {
    for (int item = 0; item < orbit.length; item++) {
      int low = Math.min(orbit[item], orbit[automorphism.item(item)]);
      int high = Math.max(orbit[item], orbit[automorphism.item(item)]);
      for (int other = high; low != high && other < orbit.length; other++) {
        orbit[other] = orbit[other] == high ? low : orbit[other];
      }
    }
  }

  private void findGenerators() {
    int[] orbit = IntStream.range(0, items).toArray();
    for (int level = base.size() - 1; level >= 0; level--) {
      long[] colours = baseColours.get(level);
      int item = base.get(level);
      for (int image = 0; image < items; image++) {
        if (colours[image] == colours[item] && orbit[image] == image && orbit[item] != image) {
          Automorphism found =
              Arrays.equals(neighbours[item], neighbours[image])
                  ? swapOfTwins(item, image)
                  : extend(colours, image, level + 1);
          if (found != null) {
            generators.add(found);
            joinOrbits(orbit, found);
          }
        }
      }
    }
  }

  private Automorphism swapOfTwins(int item, int twin) {
    int[] images = IntStream.range(0, items).toArray();
    images[item] = twin;
    images[twin] = item;
    return new Automorphism(IntStream.range(0, graph.buyers()).toArray(), images);
  }

  private @Nullable Automorphism extend(long[] before, int image, int level) {
    if (edgeVisits > EDGE_VISITS_ALLOWED) {
      return null;
    }
    long[] colours = singledOut(before, image);
    long[] wanted = baseColours.get(level);
    if (Arrays.stream(colours).sum() != Arrays.stream(wanted).sum()) {
      return null;
    }
    if (level == base.size()) {
      return checked(
          new Automorphism(
              byColour(wanted, colours, items, neighbours.length),
              byColour(wanted, colours, 0, items)));
    }
    for (int next = 0; next < items; next++) {
      Automorphism found =
          colours[next] == wanted[base.get(level)] ? extend(colours, next, level + 1) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static int[] byColour(long[] from, long[] to, int start, int end) {
    Integer[] sources = IntStream.range(start, end).boxed().toArray(Integer[]::new);
    Integer[] targets = sources.clone();
    Arrays.sort(sources, Comparator.comparingLong(vertex -> from[vertex]));
    Arrays.sort(targets, Comparator.comparingLong(vertex -> to[vertex]));
    int[] images = new int[sources.length];
    for (int i = 0; i < images.length; i++) {
      images[sources[i] - start] = targets[i] - start;
    }
    return images;
  }

  private @Nullable Automorphism checked(Automorphism renaming) {
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : neighbours[items + buyer]) {
        if (!graph.wants(renaming.buyer(buyer), renaming.item(item))) {
          return null;
        }
      }
    }
    return renaming;
  }

  /** An item of the most common colour, or -1 when no two items share one. */
  private int inLargestClass(long[] colours) {
    long[] sorted = Arrays.copyOf(colours, items);
    Arrays.sort(sorted);
    int most = 1;
    long common = 0;
    for (int i = 0; i + most < items; i++) {
      while (i + most < items && sorted[i + most] == sorted[i]) {
        most++;
        common = sorted[i];
      }
    }
    for (int item = 0; most > 1 && item < items; item++) {
      if (colours[item] == common) {
        return item;
      }
    }
    return -1;
  }

  private long[] singledOut(long[] colours, int item) {
    long[] changed = colours.clone();
    changed[item] = scramble(~changed[item]);
    return refined(changed);
  }

  private long[] refined(long[] start) {
    long[] colours = start;
    int classes = 0;
    for (int now = 1; now > classes && edgeVisits <= EDGE_VISITS_ALLOWED; now = classes(colours)) {
      classes = now;
      long[] next = new long[colours.length];
      for (int vertex = 0; vertex < next.length; vertex++) {
        long around = 31 * colours[vertex];
        for (int neighbour : neighbours[vertex]) {
          around += scramble(colours[neighbour]);
        }
        next[vertex] = scramble(around);
      }
      // Counting the classes sorts them, which costs about as much as 16 edges a vertex.
      edgeVisits += 2L * graph.edges() + 16L * next.length;
      colours = next;
    }
    return colours;
  }

  private static int classes(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int i = 0; i < sorted.length; i++) {
      count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
    }
    return count;
  }

  private static long scramble(long value) {
    long mixed = (value ^ value >>> 31) * 0x9E3779B97F4A7C15L + 1;
    return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
  }
}
