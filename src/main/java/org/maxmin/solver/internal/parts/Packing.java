package org.maxmin.solver.internal.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.solver.internal.parts.Piece.Reason;

/**
 * Disjoint pieces of one part while they are being put together. Those that need no search, target
 * sets and surpluses, it finds itself. In a target set, the buyers of each item can be served by
 * the other items, so whichever comes last can be starved.
 */
public final class Packing {
  private static final int[] NO_ITEMS = {};
  private static final int[] FIRST_SIZES = {4, 8, 16, 32};

  /** The first packing gives up a size after so many regions in a row without a target set. */
  private static final int FIRST_PATIENCE = 1_000;

  private final Graph graph;
  private final Regions regions;
  private final List<Piece> pieces = new ArrayList<>();

  /** The index of each item's piece plus one, or 0 if the item is free. */
  private final int[] pieceOf;

  /** Starts from these disjoint pieces. */
  public Packing(Graph graph, List<Piece> start) {
    this.graph = graph;
    regions = new Regions(graph);
    pieceOf = new int[graph.items()];
    start.forEach(this::add);
  }

  /**
   * Gives a part its first pieces. They prove at least what a maximum matching does, also if the
   * limits are reached.
   */
  public static void begin(Part part, RandomGenerator random, Limits limits) {
    Packing surplusFirst = new Packing(part.graph(), List.of());
    surplusFirst.addSurplus();
    List<Packing> packings = new ArrayList<>(List.of(surplusFirst));
    if (!surplusFirst.pieces.isEmpty()) {
      // A large surplus that loses little may hold many small target sets.
      packings.add(new Packing(part.graph(), List.of()));
    }
    part.offer(surplusFirst.pieces);
    for (Packing packing : packings) {
      if (!part.bounds().settled() && (packing == surplusFirst || !limits.reached())) {
        // With a loss of 1 at most, any target set will do.
        if (part.bounds().lower() < part.graph().items() - 1) {
          Arrays.stream(FIRST_SIZES)
              .forEach(size -> packing.addTargets(size, FIRST_PATIENCE, random, limits));
        }
        part.offer(packing.completed());
      }
    }
  }

  /** Adds small target sets, looking for them in regions of so many free items. */
  public void addTargets(int size, RandomGenerator random, Limits limits) {
    addTargets(size, Integer.MAX_VALUE, random, limits);
  }

  private void addTargets(int size, int patience, RandomGenerator random, Limits limits) {
    if (limits.reached()) {
      return;
    }
    boolean[] open = new boolean[graph.items()];
    Arrays.stream(core(Arrays.stream(freeItems()).filter(v -> fits(v, size)).toArray()))
        .forEach(item -> open[item] = true);
    boolean[] tried = new boolean[graph.items()];
    int misses = 0;
    for (int seed : Order.random(graph.items(), random).toArray()) {
      while (open[seed] && !tried[seed] && misses < patience && !limits.reached()) {
        int[] region = regions.around(seed, size, v -> open[v] ? new int[] {v} : NO_ITEMS);
        int[] targets = new Subgraph(graph, region).leastTargets(region);
        misses = targets.length > 0 ? 0 : misses + 1;
        if (targets.length > 0) {
          add(new Piece(Reason.TARGETS, targets, 1, null));
          Arrays.stream(targets).forEach(item -> open[item] = false);
        } else {
          // Regions around the innermost items would be much the same.
          Arrays.stream(region).limit(Math.max(1, size / 4)).forEach(item -> tried[item] = true);
        }
      }
    }
  }

  /** These pieces, and the free items used up as a surplus and then as large target sets. */
  public List<Piece> completed() {
    Packing full = new Packing(graph, pieces);
    full.addSurplus();
    for (int[] targets : components(core(full.freeItems()))) {
      full.add(new Piece(Reason.TARGETS, targets, 1, null));
    }
    return full.pieces;
  }

  /**
   * Disjoint connected target sets of at most so many items, which cut through no piece: places
   * where the search may prove more than the pieces inside add up to.
   */
  public List<int[]> candidates(int size, RandomGenerator random, Limits limits) {
    List<int[]> candidates = new ArrayList<>();
    boolean[] taken = new boolean[graph.items()];
    boolean[] met = new boolean[graph.items()];
    int[] shuffled = Order.random(graph.items(), random).toArray();
    // Pieces go first, since they mark where the graph is dense.
    for (boolean fromPieces : new boolean[] {true, false}) {
      for (int seed : shuffled) {
        if (!met[seed] && (pieceOf[seed] != 0) == fromPieces && !limits.reached()) {
          int[] region =
              regions.around(seed, size, v -> taken[v] || !fits(v, size) ? NO_ITEMS : unit(v));
          Arrays.stream(region).forEach(item -> met[item] = true);
          // The rest of the region is of no use here, and may complete a neighbour.
          int[] core = core(region);
          Arrays.stream(core).forEach(item -> taken[item] = true);
          candidates.addAll(components(core));
        }
      }
    }
    return candidates;
  }

  /** The pieces that share an item with this set. */
  public List<Piece> within(int[] items) {
    return Arrays.stream(items)
        .map(item -> pieceOf[item])
        .filter(number -> number != 0)
        .distinct()
        .mapToObj(number -> pieces.get(number - 1))
        .toList();
  }

  /** A packing with these disjoint pieces in place of all that they overlap. */
  public Packing with(List<Piece> better) {
    Packing changed = new Packing(graph, better);
    pieces.stream().filter(old -> changed.within(old.items()).isEmpty()).forEach(changed::add);
    return changed;
  }

  /**
   * The best of two packings. Pieces that overlap hang together, and each such cluster comes from
   * the packing that loses more there, or else takes fewer items, or else from the other.
   */
  public Packing orBetter(Packing other) {
    Packing best = new Packing(graph, List.of());
    Set<Piece> seen = new HashSet<>();
    for (Piece start : Stream.concat(pieces.stream(), other.pieces.stream()).toList()) {
      List<Piece> cluster = new ArrayList<>(seen.add(start) ? List.of(start) : List.of());
      for (int i = 0; i < cluster.size(); i++) {
        int[] items = cluster.get(i).items();
        within(items).stream().filter(seen::add).forEach(cluster::add);
        other.within(items).stream().filter(seen::add).forEach(cluster::add);
      }
      List<Piece> mine = cluster.stream().filter(this::has).toList();
      List<Piece> theirs = cluster.stream().filter(other::has).toList();
      (worth(mine) > worth(theirs) ? mine : theirs).forEach(best::add);
    }
    return best;
  }

  private boolean has(Piece piece) {
    int number = pieceOf[piece.items()[0]];
    return number != 0 && pieces.get(number - 1).equals(piece);
  }

  private long worth(List<Piece> some) {
    return some.stream()
        .mapToLong(piece -> piece.loss() * (graph.items() + 1L) - piece.items().length)
        .sum();
  }

  /** A target set has more items than any of them has buyers. */
  private boolean fits(int item, int size) {
    return graph.itemDegree(item) < size;
  }

  private void addSurplus() {
    if (Matching.maximum(graph).size() == graph.items()) {
      return;
    }
    for (int[] items : components(new Subgraph(graph, freeItems()).surplus())) {
      int loss = items.length - new Subgraph(graph, items).graph().buyers();
      add(new Piece(Reason.SURPLUS, items, loss, null));
    }
  }

  private void add(Piece piece) {
    pieces.add(piece);
    for (int item : piece.items()) {
      assert pieceOf[item] == 0 : "pieces overlap";
      pieceOf[item] = pieces.size();
    }
  }

  private int[] unit(int item) {
    return pieceOf[item] == 0 ? new int[] {item} : pieces.get(pieceOf[item] - 1).items();
  }

  private int[] freeItems() {
    return IntStream.range(0, graph.items()).filter(item -> pieceOf[item] == 0).toArray();
  }

  private int[] core(int[] items) {
    return items.length < 2 ? NO_ITEMS : new Subgraph(graph, items).core();
  }

  private List<int[]> components(int[] items) {
    return items.length == 0 ? List.of() : new Subgraph(graph, items).components();
  }
}
