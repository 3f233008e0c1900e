package org.maxmin.certificate;

import java.io.IOException;
import java.util.Arrays;
import org.maxmin.certificate.internal.Proven;
import org.maxmin.certificate.internal.Serving;
import org.maxmin.certificate.internal.Words;
import org.maxmin.certificate.internal.hints.LowerHints;
import org.maxmin.certificate.internal.refutation.Refutation;
import org.maxmin.graph.Graph;

/** One part of a format 2 certificate: hints, and then disjoint pieces whose losses add up. */
final class Pieces {
  private final Graph graph;
  private final Words words;
  private final Serving serving;

  /** The piece that holds each item, counted from 1. */
  private final int[] pieceOf;

  private int pieces;
  private long steps;

  private Pieces(Graph graph, Words words) {
    this.graph = graph;
    this.words = words;
    serving = new Serving(graph);
    pieceOf = new int[graph.items()];
  }

  /** Reads and checks the lines after {@code part}, up to and including {@code bounds}. */
  static Proven check(Part part, Words words) throws IOException {
    int items = part.graph().items();
    int sold = LowerHints.check(part.graph(), part.order(), words);
    Pieces pieces = new Pieces(part.graph(), words);
    int most = items;
    for (String rule = words.nextLine(); !rule.equals("bounds"); rule = words.nextLine()) {
      most -= pieces.loss(rule);
    }
    int lower = words.number();
    int upper = words.number();
    if (lower > sold) {
      throw words.wrong("at least " + lower + " is claimed, but the hints show only " + sold);
    }
    if (upper < most) {
      throw words.wrong("at most " + upper + " is claimed, but the pieces show only " + most);
    }
    // This keeps the sum over the parts from overflowing.
    if (upper > items) {
      throw words.wrong("the upper bound " + upper + " exceeds the number of items, " + items);
    }
    return new Proven(lower, upper, pieces.pieces + pieces.steps);
  }

  private int loss(String rule) throws IOException {
    return switch (rule) {
      case "targets" -> targets(readItems());
      case "surplus" -> surplus(readItems());
      case "piece" -> refuted(readItems());
      default -> throw words.malformed("expected 'targets', 'surplus', 'piece' or 'bounds'");
    };
  }

  private int[] readItems() throws IOException {
    int[] items = words.numbers();
    pieces++;
    if (items.length == 0) {
      throw words.wrong("the piece has no item");
    }
    for (int item : items) {
      if (item >= pieceOf.length) {
        throw words.wrong("the part has no item " + item);
      }
      if (pieceOf[item] != 0) {
        throw words.wrong("item " + item + " is in a piece already");
      }
      pieceOf[item] = pieces;
    }
    Arrays.sort(items);
    return items;
  }

  /** Some target is the last of them, and its buyers can then be served by the others. */
  private int targets(int[] items) {
    for (int item : items) {
      if (!serving.possible(graph.buyersOf(item), v -> v != item && pieceOf[v] == pieces)) {
        throw words.wrong("target " + item + " cannot be starved");
      }
    }
    return 1;
  }

  /** Each buyer takes at most one item. */
  private int surplus(int[] items) {
    int buyers = buyersOf(items).length;
    if (buyers >= items.length) {
      throw words.wrong(items.length + " items with " + buyers + " buyers are no surplus");
    }
    return items.length - buyers;
  }

  private int refuted(int[] items) throws IOException {
    Refutation refutation = Refutation.check(Part.induced(graph, buyersOf(items), items), words);
    steps += refutation.steps();
    return refutation.loss();
  }

  private int[] buyersOf(int[] items) {
    return Arrays.stream(items)
        .flatMap(item -> Arrays.stream(graph.buyersOf(item)))
        .sorted()
        .distinct()
        .toArray();
  }
}
