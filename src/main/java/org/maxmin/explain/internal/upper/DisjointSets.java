package org.maxmin.explain.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.maxmin.certificate.internal.Serving;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.explain.internal.sets.Precedence;
import org.maxmin.explain.internal.sets.Service;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Packing;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.solver.internal.parts.Piece.Reason;

/** Disjoint sets of items that each lose their last, or that have more items than buyers. */
final class DisjointSets {
  private static final int[] REGION_SIZES = {4, 8, 16, 32};
  private static final int MOST_TRIES = 32;

  /** How many edges the tries may have in all. */
  private static final int EDGES_TO_PACK = 20_000;

  private static final int MOST_SETS_LISTED = 30;

  private final Names names;
  private final Graph graph;
  private final List<Piece> pieces;

  private DisjointSets(Names names, List<Piece> pieces) {
    this.names = names;
    this.graph = names.graph();
    this.pieces = pieces;
  }

  static Optional<Argument> find(Names names, int loss, Limits limits) {
    Graph graph = names.graph();
    SplittableRandom random = new SplittableRandom(limits.seed());
    List<List<Piece>> enough = new ArrayList<>();
    int tries = Math.min(MOST_TRIES, 2 + EDGES_TO_PACK / graph.edges());
    for (int i = 0; i < tries && !limits.reached(); i++) {
      Packing packing = new Packing(graph, List.of());
      // The first try is left to the surplus, which needs no matching to see.
      for (int size : i == 0 ? new int[0] : REGION_SIZES) {
        packing.addTargets(size, random, limits);
      }
      List<Piece> pieces = packing.completed();
      if (Piece.totalLoss(pieces) >= loss) {
        enough.add(pieces);
        if (!BitGraph.fits(graph)) {
          // Its matchings will not be shown, so smaller sets would read no better.
          break;
        }
      }
    }
    return enough.stream()
        .min(Comparator.comparingInt(DisjointSets::cases))
        .map(pieces -> tell(names, pieces));
  }

  /** Checks the sets, which must need no search, and tells them. */
  static Argument tell(Names names, List<Piece> pieces) {
    DisjointSets sets = new DisjointSets(names, pieces);
    sets.check();
    return sets.argument();
  }

  private static int cases(List<Piece> pieces) {
    return pieces.stream().mapToInt(p -> p.reason() == Reason.SURPLUS ? 1 : p.items().length).sum();
  }

  private void check() {
    Serving serving = new Serving(graph);
    int[] owner = new int[graph.items()];
    BitSet used = new BitSet();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      int number = i + 1;
      boolean holds = Arrays.stream(piece.items()).noneMatch(used::get);
      for (int item : piece.items()) {
        owner[item] = number;
        used.set(item);
      }
      holds &=
          piece.reason() == Reason.SURPLUS
              ? piece.loss() == piece.items().length - buyers(piece).length
              : piece.loss() == 1
                  && Arrays.stream(piece.items())
                      .allMatch(
                          v ->
                              serving.possible(
                                  graph.buyersOf(v), w -> w != v && owner[w] == number));
      if (!holds) {
        throw new CheckFailedException(
            "the items " + names.items(piece.items()).text() + " do not lose what was claimed");
      }
    }
  }

  private int[] buyers(Piece piece) {
    return Arrays.stream(piece.items())
        .flatMap(item -> Arrays.stream(graph.buyersOf(item)))
        .distinct()
        .sorted()
        .toArray();
  }

  private Argument argument() {
    boolean shown =
        BitGraph.fits(graph) && (names.full() || cases(pieces) <= Argument.MOST_CASES_SHOWN);
    List<Paragraph> text = new ArrayList<>();
    String found = shown ? "" : " A matching was found for each item.";
    if (pieces.size() == 1 && pieces.get(0).reason() == Reason.TARGETS) {
      int[] items = sorted(pieces.get(0));
      Phrase which =
          items.length == graph.items()
              ? Phrase.of("item")
              : Phrase.of("of %s", names.items(items));
      text.add(
          Paragraph.of(
              0,
              "Whichever %s comes last, its buyers can be served by the others. %s, so it stays"
                  + " unsold.%s%s",
              which,
              Argument.SENT_IN,
              found,
              matchings(items, shown)));
      return new Argument(graph.items() - 1, items.length, text);
    }
    boolean targets = pieces.stream().anyMatch(piece -> piece.reason() == Reason.TARGETS);
    text.add(
        Paragraph.of(
            0,
            "The losses of disjoint sets of items add up, here to %s, since a buyer who is served"
                + " in two of them can take the earlier item.%s",
            Piece.totalLoss(pieces),
            targets
                ? " A set loses its last item if, whichever that is, its buyers can be served by"
                    + " the others of the set. "
                    + Argument.SENT_IN
                    + "."
                    + found
                : ""));
    int listed = names.full() ? pieces.size() : Math.min(MOST_SETS_LISTED, pieces.size());
    pieces.subList(0, listed).forEach(piece -> text.add(new Paragraph(1, set(piece, shown))));
    if (listed < pieces.size()) {
      text.add(Paragraph.of(1, "… (%s more; see --full)", pieces.size() - listed));
    }
    return new Argument(graph.items() - Piece.totalLoss(pieces), cases(pieces), text);
  }

  private Phrase set(Piece piece, boolean shown) {
    int[] items = sorted(piece);
    if (piece.reason() == Reason.SURPLUS) {
      return Phrase.of(
          "%s lose %s: only %s can buy them.",
          names.items(items), piece.loss(), names.buyers(buyers(piece)));
    }
    return Phrase.of("%s lose their last.%s", names.items(items), matchings(items, shown));
  }

  private static int[] sorted(Piece piece) {
    return Arrays.stream(piece.items()).sorted().toArray();
  }

  private Phrase matchings(int[] items, boolean shown) {
    List<Phrase> cases = new ArrayList<>();
    for (int item : shown ? items : new int[0]) {
      Precedence known = Precedence.unknown(graph.items()).withLast(1L << item, Bits.of(items));
      int[] itemOf = new Service(BitGraph.of(graph), known, 1L << item).itemOf();
      cases.add(Phrase.of(" For %s: %s.", names.item(item), names.matching(itemOf)));
    }
    return Phrase.join("", cases);
  }
}
