package org.maxmin.solver.suffix;

/**
 * How many threats a node follows. Sparse graphs are refuted by a handful and dense ones need
 * hundreds, so the width grows with each missed threat and shrinks while none is missed.
 */
final class Beam {
  private static final int NARROWEST = 4;
  private static final int WIDEST = 4096;
  private static final int NODES_BETWEEN_NARROWINGS = 4096;

  private int width = NARROWEST;
  private long nextNarrowing;

  int width(long nodes) {
    if (nodes >= nextNarrowing) {
      nextNarrowing = nodes + NODES_BETWEEN_NARROWINGS;
      width = Math.max(NARROWEST, width - 1 - width / 8);
    }
    return width;
  }

  void widen() {
    width = Math.min(WIDEST, width + 1 + width / 8);
  }
}
