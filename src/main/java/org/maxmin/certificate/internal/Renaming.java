package org.maxmin.certificate.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;

/** An automorphism that a certificate lists, checked edge by edge. */
public final class Renaming {
  /** The image of each item, and of each buyer. */
  public final int[] items;

  public final int[] buyers;

  private Renaming(int[] items, int[] buyers) {
    this.items = items;
    this.buyers = buyers;
  }

  /** Reads the rest of the {@code automorphism} line with this number. */
  public static Renaming read(Graph graph, int number, Words words) throws IOException {
    int[] images = words.numbers();
    if (images.length == graph.items() + graph.buyers()) {
      int[] items = Arrays.copyOf(images, graph.items());
      int[] buyers = Arrays.copyOfRange(images, graph.items(), images.length);
      if (isPermutation(items) && isPermutation(buyers) && keepEdges(graph, items, buyers)) {
        return new Renaming(items, buyers);
      }
    }
    throw words.wrong("automorphism " + number + " does not keep the graph");
  }

  private static boolean isPermutation(int[] images) {
    return Arrays.equals(
        IntStream.of(images).sorted().toArray(), IntStream.range(0, images.length).toArray());
  }

  private static boolean keepEdges(Graph graph, int[] items, int[] buyers) {
    return IntStream.range(0, buyers.length)
        .allMatch(
            u -> IntStream.of(graph.itemsOf(u)).allMatch(v -> graph.wants(buyers[u], items[v])));
  }
}
