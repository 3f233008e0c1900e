package org.maxmin.solver.internal.parts;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Bounds;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/** One game to be solved: its bounds, and what the upper one rests on. Safe for several threads. */
public final class Part {
  private final Graph graph;
  private final Bounds bounds;
  private List<Piece> pieces = List.of();
  private @Nullable Piece whole;

  /** Starts from an order that is proven to sell so many, and from a maximum matching. */
  public Part(Graph graph, Order order, int lower) {
    this.graph = graph;
    bounds = new Bounds(order, lower, Matching.maximum(graph).size());
  }

  /** The order and the pieces, for another engine to start from, without this one's verdict. */
  public Part copy() {
    Part copy = new Part(graph, bounds.order(), bounds.lower());
    copy.offer(pieces());
    return copy;
  }

  public Graph graph() {
    return graph;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** The disjoint pieces with the largest sum of losses so far. */
  public synchronized List<Piece> pieces() {
    return pieces;
  }

  /** Takes these disjoint pieces, unless those at hand lose more. */
  public synchronized void offer(List<Piece> disjoint) {
    int loss = Piece.totalLoss(disjoint);
    if (loss >= Piece.totalLoss(pieces)) {
      pieces = List.copyOf(disjoint);
      bounds.lowerUpper(graph.items() - loss);
    }
  }

  /** What the search has proven about all items at once, if anything. */
  public synchronized @Nullable Piece whole() {
    return whole;
  }

  /** Records such a loss, unless a larger one is known. */
  public synchronized void refute(int loss, @Nullable Refutation refutation) {
    if (loss >= (whole == null ? 1 : whole.loss())) {
      int[] all = IntStream.range(0, graph.items()).toArray();
      whole = new Piece(Piece.Reason.SEARCH, all, loss, refutation);
      bounds.lowerUpper(graph.items() - loss);
    }
  }

  /** The pieces that prove the most. */
  public synchronized List<Piece> proof() {
    return whole != null && whole.loss() > Piece.totalLoss(pieces) ? List.of(whole) : pieces;
  }
}
