package org.maxmin.solver.suffix;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.ArrayList;
import java.util.List;
import org.maxmin.graph.Automorphism;
import org.maxmin.graph.Automorphisms;
import org.maxmin.graph.BitGraph;

/**
 * Sends a set of items to a standard one among its images, so that symmetric nodes share lemmas.
 *
 * <p>Items are coloured by how they lie towards the set. Down the stabiliser chain, each base item
 * then takes the place of the item of least colour within its reach. Equal colours can make two
 * images of one set end differently, which only loses a reuse: every route is an automorphism.
 */
final class Symmetry {
  private static final int COLOURING_ROUNDS = 2;

  /** An automorphism as tables. Number {@code n ^ 1} is the inverse of number {@code n}. */
  static final class Move {
    final byte[] buyers;
    final byte[] items;

    private Move(BitGraph graph, Automorphism automorphism, boolean inverse) {
      buyers = new byte[graph.buyers()];
      items = new byte[graph.items()];
      for (int buyer = 0; buyer < buyers.length; buyer++) {
        int image = automorphism.buyer(buyer);
        buyers[inverse ? image : buyer] = (byte) (inverse ? buyer : image);
      }
      for (int item = 0; item < items.length; item++) {
        int image = automorphism.item(item);
        items[inverse ? image : item] = (byte) (inverse ? item : image);
      }
    }
  }

  private final BitGraph graph;
  private final List<Move> moves = new ArrayList<>();
  private final int[] baseItem;
  private final int[] firstMove;

  Symmetry(BitGraph graph, List<Automorphisms.Level> chain) {
    this.graph = graph;
    baseItem = new int[chain.size()];
    firstMove = new int[chain.size() + 1];
    for (int level = 0; level < chain.size(); level++) {
      baseItem[level] = chain.get(level).item();
      for (Automorphism automorphism : chain.get(level).moves()) {
        moves.add(new Move(graph, automorphism, false));
        moves.add(new Move(graph, automorphism, true));
      }
      firstMove[level + 1] = moves.size();
    }
  }

  Move move(int number) {
    return moves.get(number);
  }

  /** The moves that take one set to its standard image. Reusable, for one thread. */
  final class Route {
    final int[] steps = new int[baseItem.length];
    int length;
    private final int[] itemColour = new int[graph.items()];
    private final int[] buyerColour = new int[graph.buyers()];
    private byte[] source = new byte[graph.items()];
    private byte[] nextSource = new byte[graph.items()];

    /** Finds the route for this set, and returns where it ends. */
    long toStandard(long items) {
      colour(items);
      length = 0;
      for (int item = 0; item < source.length; item++) {
        source[item] = (byte) item;
      }
      for (int level = 0; level < baseItem.length; level++) {
        int best = leastColoured(level);
        if (best != firstMove[level]) {
          steps[length++] = best ^ 1;
          byte[] moved = move(best).items;
          for (int item = 0; item < source.length; item++) {
            nextSource[item] = source[moved[item]];
          }
          byte[] spare = source;
          source = nextSource;
          nextSource = spare;
        }
      }
      long standard = 0;
      for (int item = 0; item < source.length; item++) {
        standard |= (items >>> source[item] & 1) << item;
      }
      return standard;
    }

    void reverse() {
      for (int low = 0; 2 * low < length; low++) {
        int first = steps[low];
        steps[low] = steps[length - 1 - low] ^ 1;
        steps[length - 1 - low] = first ^ 1;
      }
    }

    /** Renames the buyers of a lemma's threats along the route. */
    void carry(Threats threats) {
      for (int step = 0; step < length; step++) {
        byte[] images = move(steps[step]).buyers;
        for (int t = 0; t < threats.size; t++) {
          long image = 0;
          for (long rest = threats.buyers[t]; rest != 0; rest &= rest - 1) {
            image |= 1L << images[numberOfTrailingZeros(rest)];
          }
          threats.buyers[t] = image;
        }
      }
    }

    private int leastColoured(int level) {
      int best = 0;
      long least = Long.MAX_VALUE;
      for (int number = firstMove[level]; number < firstMove[level + 1]; number += 2) {
        int colour = itemColour[source[move(number).items[baseItem[level]]]];
        best = colour < least ? number : best;
        least = Math.min(least, colour);
      }
      return best;
    }

    private void colour(long items) {
      for (int buyer = 0; buyer < buyerColour.length; buyer++) {
        buyerColour[buyer] = scramble(bitCount(graph.itemsOf(buyer) & items));
      }
      for (int round = 0; round < COLOURING_ROUNDS; round++) {
        for (int buyer = 0; round > 0 && buyer < buyerColour.length; buyer++) {
          buyerColour[buyer] = scramble(buyerColour[buyer] + sum(graph.itemsOf(buyer), itemColour));
        }
        for (int item = 0; item < itemColour.length; item++) {
          // Placed items are few and so the best landmarks: the sign bit makes them least.
          int placed = (int) (~items >>> item) << 31;
          itemColour[item] =
              scramble(sum(graph.buyersOf(item), buyerColour) + placed) >>> 1 | placed;
        }
      }
    }
  }

  private static int sum(long vertices, int[] colour) {
    int sum = 0;
    for (long rest = vertices; rest != 0; rest &= rest - 1) {
      sum += colour[numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  private static int scramble(int value) {
    int mixed = (value + 1) * 0x9E3779B9;
    return (mixed ^ mixed >>> 15) * 0x85EBCA6B;
  }
}
