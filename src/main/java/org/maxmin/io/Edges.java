package org.maxmin.io;

import java.util.Arrays;
import org.maxmin.graph.Graph;

/** The pairs of numbers read so far. It grows with the data, never with a declared size. */
final class Edges {
  private final Source source;
  private int[] firsts = new int[32];
  private int[] seconds = new int[32];
  private int size;
  private long zeros;
  private long firstZeroLine;

  Edges(Source source) {
    this.source = source;
  }

  void add(long line, int first, int second) {
    Caps.edges(source, line, size + 1L);
    if (size == firsts.length) {
      firsts = Arrays.copyOf(firsts, Math.min(2 * size, Caps.EDGES));
      seconds = Arrays.copyOf(seconds, firsts.length);
    }
    firsts[size] = first;
    seconds[size++] = second;
  }

  /** Notes a pair that is listed with the value zero, and so is no edge. */
  void skipZero(long line) {
    if (zeros++ == 0) {
      firstZeroLine = line;
    }
  }

  void warnOfZeros() {
    if (zeros > 0) {
      source.warn(
          firstZeroLine,
          "a stored zero is no edge; skipped " + Source.count(zeros, "zero", "zeros"));
    }
  }

  int size() {
    return size;
  }

  int first(int edge) {
    return firsts[edge];
  }

  int second(int edge) {
    return seconds[edge];
  }

  /** Replaces each end by its entry in that end's table. */
  void renumber(int[] firstTable, int[] secondTable) {
    for (int edge = 0; edge < size; edge++) {
      firsts[edge] = firstTable[firsts[edge]];
      seconds[edge] = secondTable[seconds[edge]];
    }
  }

  /** The graph in which each pair is a buyer and an item. */
  Graph toGraph(int buyers, int items) {
    warnOfZeros();
    int[] degree = new int[buyers];
    for (int edge = 0; edge < size; edge++) {
      degree[firsts[edge]]++;
    }
    int[][] itemsOf = new int[buyers][];
    for (int buyer = 0; buyer < buyers; buyer++) {
      itemsOf[buyer] = new int[degree[buyer]];
    }
    for (int edge = size - 1; edge >= 0; edge--) {
      itemsOf[firsts[edge]][--degree[firsts[edge]]] = seconds[edge];
    }
    return Graph.of(source.graphName(), items, itemsOf);
  }
}
