package org.maxmin.solver.internal.search.lemma;

import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.SetGraph;

/** A product of moves of a {@link Symmetry}, which leads from a standard set to the one at hand. */
public final class Route {
  private final Symmetry symmetry;

  /** The moves, of which the last is applied first. */
  private final int[] moves;

  /** For each item of the standard set, the item at hand. */
  final int[] items;

  private final int[] buyers;
  private int length;

  Route(SetGraph graph, Symmetry symmetry) {
    this.symmetry = symmetry;
    moves = new int[symmetry.baseItem.length];
    items = new int[graph.items()];
    buyers = new int[graph.buyers()];
    Arrays.setAll(items, item -> item);
  }

  /** Becomes the other route with one more move, of this level. */
  void extend(Route shorter, int level, int move) {
    length = shorter.length;
    System.arraycopy(shorter.moves, 0, moves, 0, length);
    if (move != symmetry.firstMove[level]) {
      moves[length++] = move;
    }
    int[] images = symmetry.itemImages(move);
    for (int item = 0; item < items.length; item++) {
      items[item] = shorter.items[images[item]];
    }
  }

  public Symmetry symmetry() {
    return symmetry;
  }

  public int length() {
    return length;
  }

  /** The move applied at this step of the way from the standard set, or of the way to it. */
  public int move(int step, boolean toStandard) {
    return toStandard ? moves[step] ^ 1 : moves[length - 1 - step];
  }

  /** What the whole way does to the buyers. The table lasts until the next call. */
  public int[] buyerImages(boolean toStandard) {
    for (int buyer = 0; buyer < buyers.length; buyer++) {
      buyers[buyer] = buyer;
    }
    for (int step = 0; step < length; step++) {
      int[] images = symmetry.buyerImages(move(step, toStandard));
      for (int buyer = 0; buyer < buyers.length; buyer++) {
        buyers[buyer] = images[buyers[buyer]];
      }
    }
    return buyers;
  }
}
