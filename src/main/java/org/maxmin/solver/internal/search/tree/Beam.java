package org.maxmin.solver.internal.search.tree;

/**
 * How many threats of each need a node follows. Most graphs never have many that can succeed, but
 * deep searches of dense ones have thousands. The width grows with each missed threat and shrinks
 * while none is missed, within a share of the heap.
 */
final class Beam {
  private static final int NARROWEST = 32;
  private static final int WIDEST = 1024;
  private static final int WIDTH_WITHOUT_MEMORY = 2;
  private static final int NODES_BETWEEN_NARROWINGS = 4096;
  private static final int HEAP_SHARE_OF_ALL_THREADS = 8;

  private final boolean thins;
  private final int narrowest;
  private int width;
  private int calmNodes;
  private long bytesLeft =
      Runtime.getRuntime().maxMemory()
          / HEAP_SHARE_OF_ALL_THREADS
          / Runtime.getRuntime().availableProcessors();

  /** A beam that starts narrow has no use but to test what happens when threats are missed. */
  Beam(boolean thins, boolean startsWide) {
    this.thins = thins;
    narrowest = startsWide ? NARROWEST : 1;
    width = narrowest;
  }

  int width(Layer layer) {
    if (!thins) {
      return Integer.MAX_VALUE;
    }
    return bytesLeft > 0 ? width : Math.min(width, Math.max(WIDTH_WITHOUT_MEMORY, layer.paidFor));
  }

  /** Counts the memory of a layer that has grown; it keeps its threats for later nodes. */
  void payFor(Layer layer) {
    if (layer.size > layer.paidFor) {
      bytesLeft -= layer.threats[layer.paidFor++].bytes();
    }
  }

  void countNode() {
    if (++calmNodes == NODES_BETWEEN_NARROWINGS) {
      calmNodes = 0;
      width = Math.max(narrowest, width - 1 - width / 8);
    }
  }

  void widen() {
    width = Math.min(WIDEST, width + 1 + width / 8);
  }
}
