package org.maxmin.solver.internal.search.lemma;

import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * A reusable holder for a claim: in every order of these items, one of these threats succeeds. A
 * threat succeeds if the items serve its waiting buyers while {@code need} of them starve.
 */
public final class Lemma {
  /** The step of a lemma that the proof log does not hold. */
  public static final int UNLOGGED = 0;

  private final SetGraph graph;
  public final long[] items;
  public long[][] waiting = new long[0][];
  public int[] need = new int[0];
  public int size;
  public int step;

  public Lemma(SetGraph graph) {
    this.graph = graph;
    items = graph.newItemSet();
  }

  public void reset(long[] newItems) {
    Sets.copy(items, newItems);
    size = 0;
    step = UNLOGGED;
  }

  public void add(long[] buyers, int needed) {
    Sets.copy(add(needed), buyers);
  }

  /** Adds a threat, and returns the set of its buyers for the caller to fill. */
  public long[] add(int needed) {
    if (size == need.length) {
      grow();
    }
    need[size] = needed;
    return waiting[size++];
  }

  private void grow() {
    need = Arrays.copyOf(need, 2 * size + 1);
    waiting = Arrays.copyOf(waiting, need.length);
    for (int i = size; i < waiting.length; i++) {
      waiting[i] = graph.newBuyerSet();
    }
  }
}
