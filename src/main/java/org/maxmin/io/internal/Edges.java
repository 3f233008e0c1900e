package org.maxmin.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;

/** The pairs of numbers read so far. It grows with the data, never with a declared size. */
public final class Edges {
  private final Source source;
  private int[] ends = new int[64];
  private int size;
  private long zeros;
  private long firstZeroLine;

  public Edges(Source source) {
    this.source = source;
  }

  public void add(long line, int first, int second) {
    Caps.edges(source, line, size + 1L);
    ends = 2 * size == ends.length ? Arrays.copyOf(ends, Math.min(4 * size, 2 * Caps.EDGES)) : ends;
    ends[2 * size] = first;
    ends[2 * size++ + 1] = second;
  }

  /** A pair that is listed with the value zero is no edge, and draws a warning. */
  public void addIf(boolean nonzero, long line, int first, int second) {
    if (nonzero) {
      add(line, first, second);
    } else if (zeros++ == 0) {
      firstZeroLine = line;
    }
  }

  public int size() {
    return size;
  }

  public boolean all(Graph.Wants test) {
    return IntStream.range(0, size).allMatch(edge -> test.test(ends[2 * edge], ends[2 * edge + 1]));
  }

  /** Replaces each end by its entry in that end's table. */
  void renumber(int[] firstTable, int[] secondTable) {
    for (int at = 0; at < 2 * size; at++) {
      ends[at] = (at % 2 == 0 ? firstTable : secondTable)[ends[at]];
    }
  }

  /** Turns each pair so that its buyer is first, and gives both ends their place on their side. */
  Edges oriented(BitSet buyers, int[] place) {
    for (int at = 0; at < 2 * size; at += 2) {
      int buyer = buyers.get(ends[at]) ? ends[at] : ends[at + 1];
      ends[at + 1] = place[ends[at] + ends[at + 1] - buyer];
      ends[at] = place[buyer];
    }
    return this;
  }

  /** The graph in which each pair is a buyer and an item. */
  public Graph toGraph(int buyers, int items) {
    if (zeros > 0) {
      String skipped = Source.count(zeros, "zero", "zeros");
      source.warn(firstZeroLine, "a stored zero is no edge; skipped " + skipped);
    }
    int[] degree = new int[buyers];
    for (int at = 0; at < 2 * size; at += 2) {
      degree[ends[at]]++;
    }
    int[][] itemsOf = new int[buyers][];
    Arrays.setAll(itemsOf, buyer -> new int[degree[buyer]]);
    for (int at = 2 * size - 2; at >= 0; at -= 2) {
      itemsOf[ends[at]][--degree[ends[at]]] = ends[at + 1];
    }
    return Graph.of(source.graphName(), items, itemsOf);
  }
}
