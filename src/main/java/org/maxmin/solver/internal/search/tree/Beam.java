package org.maxmin.solver.internal.search.tree;

/**
 * How many threats of each need a node follows. Sparse graphs are refuted by one or two and dense
 * ones need dozens, so the width grows with each missed threat and shrinks while none is missed.
 */
final class Beam {
  private static final int NARROWEST = Integer.getInteger("narrow", 32);
  private static final int WIDEST = Integer.getInteger("wide", 1024);
  private static final int NODES_BETWEEN_NARROWINGS = Integer.getInteger("calm", 4096);

  private final boolean thins;
  private int width = NARROWEST;
  private int calmNodes;

  Beam(boolean thins) {
    this.thins = thins;
  }

  int width() {
    return thins ? width : Integer.MAX_VALUE;
  }

  void countNode() {
    if (++calmNodes == NODES_BETWEEN_NARROWINGS) {
      calmNodes = 0;
      width = Math.max(NARROWEST, width - 1 - width / 8);
    }
  }

  void widen() {
    width = Math.min(WIDEST, width + 1 + width / 8);
  }
}
