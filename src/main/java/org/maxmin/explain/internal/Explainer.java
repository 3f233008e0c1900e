package org.maxmin.explain.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmin.explain.internal.lower.AtLeast;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.upper.AtMost;
import org.maxmin.explain.internal.upper.Solved;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;
import org.maxmin.solver.internal.parts.Decomposition;

/**
 * Takes a graph apart, solves each part, and then looks for arguments for the bounds found. Each
 * argument is a proof by itself, so the solver only says what to aim for, and checks the outcome.
 */
public final class Explainer {
  private static final int MOST_PARTS_TOLD = 8;

  /** Parts with the same edges, and their solution. */
  private record Alike(List<Component> copies, Solved solved) {
    Solution solution() {
      return solved.solution();
    }
  }

  private final Names names;
  private final Graph graph;
  private final Solver solver;
  private final Limits limits;
  private final Decomposition pieces;
  private final List<Paragraph> proof = new ArrayList<>();
  private final List<Alike> parts = new ArrayList<>();
  private int lower;
  private int upper;

  private Explainer(Names names, Solver solver, Limits limits) {
    this.names = names;
    this.graph = names.graph();
    this.solver = solver;
    this.limits = limits;
    pieces = Decomposition.strong(graph);
  }

  /**
   * Explains the graph's value, or the bounds that the solver reaches within its own limits.
   *
   * @param full whether nothing may be left out for its length
   * @param limits those of the search for arguments
   */
  public static Explanation explain(Graph graph, boolean full, Solver solver, Limits limits) {
    if (graph.edges() == 0) {
      throw new BadInputException("the graph " + graph.name() + " has no edges");
    }
    Explainer explainer = new Explainer(new Names(graph, full), solver, limits);
    try {
      return explainer.run();
    } finally {
      explainer.parts.forEach(part -> part.solved().close());
    }
  }

  private Explanation run() {
    Map<Graph, List<Component>> alike = new LinkedHashMap<>();
    pieces.parts().forEach(p -> alike.computeIfAbsent(p.graph(), g -> new ArrayList<>()).add(p));
    // Parts come by their size, and the largest are the ones to tell.
    int untold = names.full() ? 0 : Math.max(0, alike.size() - MOST_PARTS_TOLD);
    alike.values().forEach(copies -> parts.add(solve(copies, parts.size() >= untold)));
    takeApart();
    boolean whole = proof.isEmpty();
    parts.subList(untold, parts.size()).forEach(part -> tell(part, whole));
    summarise(parts.subList(0, untold));
    boolean optimal = parts.stream().allMatch(part -> part.solution().optimal());
    return new Explanation(names, lower, upper, optimal, proof);
  }

  /** Format 2 leaves the search all of its rules. */
  private Alike solve(List<Component> copies, boolean certified) {
    Graph part = labelled(copies.get(0));
    return new Alike(
        copies,
        certified ? Solved.withProof(solver, part, 2) : new Solved(solver.solve(part), null));
  }

  private Graph labelled(Component part) {
    return part.graph()
        .withLabels(
            IntStream.range(0, part.graph().buyers())
                .mapToObj(buyer -> graph.buyerLabels().get(part.wholeBuyer(buyer)))
                .toList(),
            Arrays.stream(items(part)).mapToObj(graph.itemLabels()::get).toList());
  }

  private static int[] items(Component part) {
    return IntStream.range(0, part.graph().items()).map(part::wholeItem).toArray();
  }

  private void takeApart() {
    List<Order> anyOrders =
        pieces.parts().stream().map(p -> Order.asListed(p.graph().items())).toList();
    int[] order = pieces.order(anyOrders).toArray();
    lower = pieces.sure();
    upper = pieces.sure();
    if (pieces.first() > 0) {
      say(
          "Begin the order with %s. %s has only one buyer left, who takes it, and the two leave the"
              + " game. That sells %s, and no order does better: arriving last, she adds at most"
              + " one sale.",
          names.items(Arrays.copyOf(order, pieces.first())),
          pieces.first() == 1 ? "It" : "Each in turn",
          pieces.first());
    }
    if (pieces.last() > 0) {
      say(
          "End the order with %s. %s sells even there, since its buyers cannot all be matched to"
              + " the other items left, and it draws no buyer away. That sells %s, and no order"
              + " does better: what starves without it starves with it.",
          names.items(Arrays.copyOfRange(order, order.length - pieces.last(), order.length)),
          pieces.last() == 1 ? "It" : "From the end backwards, each",
          pieces.last());
    }
    int inParts = pieces.parts().stream().mapToInt(part -> part.graph().items()).sum();
    int unwanted = graph.items() - pieces.sure() - inParts;
    if (unwanted > 0) {
      say(
          "%s wanted by nobody who is left.",
          unwanted == 1 ? "1 item is" : unwanted + " items are");
    }
    if (pieces.parts().size() > 1) {
      say(
          "%s falls into %s components, which share no buyer, so their values add up.",
          proof.isEmpty() ? "The graph" : "The rest", pieces.parts().size());
    }
  }

  private void tell(Alike part, boolean whole) {
    Solution solution = part.solution();
    Names own = new Names(solution.graph(), names.full());
    Argument atLeast = AtLeast.explain(own, solution, limits);
    Argument atMost = AtMost.explain(own, solution, part.solved().certificate(), limits);
    if (atLeast.sold() > atMost.sold()) {
      throw new CheckFailedException(
          String.format(
              "on %s the arguments give at least %d and at most %d, and the solver %d to %d",
              graph.name(), atLeast.sold(), atMost.sold(), solution.lower(), solution.upper()));
    }
    if (!whole) {
      say(
          "Of the %s %s, taken alone, the best order sells %s.",
          Phrase.count(solution.graph().items(), "item"),
          names.items(items(part.copies().get(0))),
          range(atLeast.sold(), atMost.sold()));
    }
    for (List<Paragraph> half : List.of(atMost.claiming("At most"), atLeast.claiming("At least"))) {
      half.forEach(paragraph -> proof.add(paragraph.indented(whole ? 0 : 1)));
    }
    if (part.copies().size() > 1) {
      List<Phrase> others =
          part.copies().stream().skip(1).map(p -> names.item(p.wholeItem(0))).toList();
      say(
          "The same holds for %s of it, with %s.",
          others.size() == 1 ? "1 copy" : others.size() + " copies", names.list("; with ", others));
    }
    lower += part.copies().size() * atLeast.sold();
    upper += part.copies().size() * atMost.sold();
  }

  private void summarise(List<Alike> untold) {
    int least = untold.stream().mapToInt(p -> p.copies().size() * p.solution().lower()).sum();
    int most = untold.stream().mapToInt(p -> p.copies().size() * p.solution().upper()).sum();
    if (!untold.isEmpty()) {
      say(
          "For the other %s, the solver finds %s in all (see --full).",
          Phrase.count(untold.stream().mapToInt(p -> p.copies().size()).sum(), "component"),
          range(least, most));
    }
    lower += least;
    upper += most;
  }

  private static String range(int least, int most) {
    return least == most ? Integer.toString(least) : least + " to " + most;
  }

  private void say(String template, Object... values) {
    proof.add(Paragraph.of(0, template, values));
  }
}
