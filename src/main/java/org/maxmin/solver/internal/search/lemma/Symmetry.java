package org.maxmin.solver.internal.search.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmin.graph.Automorphism;
import org.maxmin.graph.Automorphisms;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * A stabiliser chain as numbered tables. Move {@code n ^ 1} is the inverse of move {@code n}, and
 * each level starts with the identity.
 *
 * <p>Twins are placed in a fixed sequence, so every move keeps that sequence, and the swaps of
 * twins are left out.
 */
public final class Symmetry {
  final int[] baseItem;

  /** Where the moves of each level start, and where those of the last one end. */
  final int[] firstMove;

  private final List<int[]> itemImages = new ArrayList<>();
  private final List<int[]> buyerImages = new ArrayList<>();

  public Symmetry(SetGraph graph, List<Automorphisms.Level> chain) {
    List<Integer> base = new ArrayList<>();
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (Automorphisms.Level level : chain) {
      long[] reached = graph.newItemSet();
      List<Automorphism> moves = new ArrayList<>();
      for (Automorphism move : level.moves()) {
        if (!Sets.has(reached, move.item(level.item()))) {
          Sets.union(reached, reached, graph.twinsOf(move.item(level.item())));
          moves.add(move);
        }
      }
      if (moves.size() > 1) {
        moves.forEach(move -> list(graph, move));
        base.add(level.item());
        starts.add(itemImages.size());
      }
    }
    baseItem = base.stream().mapToInt(item -> item).toArray();
    firstMove = starts.stream().mapToInt(move -> move).toArray();
  }

  public boolean isTrivial() {
    return baseItem.length == 0;
  }

  /** The image of each item, and then of each buyer. */
  public int[] images(int move) {
    return IntStream.concat(IntStream.of(itemImages(move)), IntStream.of(buyerImages(move)))
        .toArray();
  }

  int[] itemImages(int move) {
    return itemImages.get(move);
  }

  int[] buyerImages(int move) {
    return buyerImages.get(move);
  }

  private void list(SetGraph graph, Automorphism move) {
    int[] items = new int[graph.items()];
    long[] unused = graph.allItems().clone();
    for (int item = 0; item < items.length; item++) {
      items[item] = Sets.firstCommon(graph.twinsOf(move.item(item)), unused);
      Sets.remove(unused, items[item]);
    }
    int[] buyers = new int[graph.buyers()];
    for (int buyer = 0; buyer < buyers.length; buyer++) {
      buyers[buyer] = move.buyer(buyer);
    }
    itemImages.addAll(List.of(items, inverse(items)));
    buyerImages.addAll(List.of(buyers, inverse(buyers)));
  }

  private static int[] inverse(int[] renaming) {
    int[] inverse = new int[renaming.length];
    for (int vertex = 0; vertex < renaming.length; vertex++) {
      inverse[renaming[vertex]] = vertex;
    }
    return inverse;
  }
}
