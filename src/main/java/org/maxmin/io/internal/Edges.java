package org.maxmin.io.internal;

import java.util.Arrays;
import org.maxmin.graph.Graph;

/** The pairs of numbers read so far. It grows with the data, never with a declared size. */
public final class Edges {
  private final Source source;
  private int[] firsts = new int[32];
  private int[] seconds = new int[32];
  private int size;
  private long zeros;
  private long firstZeroLine;

  public Edges(Source source) {
    this.source = source;
  }

  public void add(long line, int first, int second) {
    Caps.edges(source, line, size + 1L);
    if (size == firsts.length) {
      firsts = Arrays.copyOf(firsts, Math.min(2 * size, Caps.EDGES));
      seconds = Arrays.copyOf(seconds, firsts.length);
    }
    firsts[size] = first;
    seconds[size++] = second;
  }

  /** A pair that is listed with the value zero is no edge, and draws a warning. */
  public void addIf(boolean nonzero, long line, int first, int second) {
    if (nonzero) {
      add(line, first, second);
    } else if (zeros++ == 0) {
      firstZeroLine = line;
    }
  }

  public void warnOfZeros() {
    if (zeros > 0) {
      source.warn(
          firstZeroLine,
          "a stored zero is no edge; skipped " + Source.count(zeros, "zero", "zeros"));
    }
  }

  public int size() {
    return size;
  }

  public int first(int edge) {
    return firsts[edge];
  }

  public int second(int edge) {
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
  public Graph toGraph(int buyers, int items) {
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
