package org.maxmin.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.pathcover.Lemma;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;

/** The built-in heuristics. */
public final class Heuristics {
  private Heuristics() {}

  /** The paper's algorithm: of its four orders, the one with the largest guarantee. */
  public static Heuristic paper() {
    return of("paper", (graph, limits) -> bestLemma(graph));
  }

  /** A heuristic made of a name and a function. */
  public static Heuristic of(String name, BiFunction<Graph, Limits, Proposal> function) {
    return new Named(name, function);
  }

  public static List<Heuristic> all() {
    List<Heuristic> all = new ArrayList<>(List.of(paper()));
    for (Lemma lemma : Lemma.values()) {
      all.add(
          of("lemma-" + lemma.number(), (graph, limits) -> by(PaperAlgorithm.of(graph), lemma)));
    }
    all.add(of("lowest-degree", (graph, limits) -> lowestDegreeFirst(graph)));
    all.add(of("blocks", (graph, limits) -> BlockOrder.of(graph, Heuristics::bestLemma)));
    all.add(of("random", Heuristics::random));
    all.add(of("local-search", Heuristics::localSearch));
    return List.copyOf(all);
  }

  /** The built-in heuristic of this name; any other name is bad input. */
  public static Heuristic named(String name) {
    List<String> names = all().stream().map(Heuristic::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "no heuristic is called '" + name + "'; there are " + String.join(", ", names));
    }
    return all().get(names.indexOf(name));
  }

  private static Proposal bestLemma(Graph graph) {
    PaperAlgorithm paper = PaperAlgorithm.of(graph);
    return by(paper, paper.best());
  }

  private static Proposal by(PaperAlgorithm paper, Lemma lemma) {
    return Proposal.of(paper.order(lemma), paper.guarantee(lemma));
  }

  private static Proposal lowestDegreeFirst(Graph graph) {
    return Proposal.of(
        Order.of(
            IntStream.range(0, graph.items())
                .boxed()
                .sorted(Comparator.comparingInt(graph::itemDegree))
                .mapToInt(Integer::intValue)
                .toArray()));
  }

  private static Proposal random(Graph graph, Limits limits) {
    return Proposal.of(Order.random(graph.items(), new SplittableRandom(limits.seed())));
  }

  private static Proposal localSearch(Graph graph, Limits limits) {
    JoinedOrder joined = new JoinedOrder(graph);
    for (Component component : Component.split(graph)) {
      Graph part = component.graph();
      if (!BitGraph.fits(part)) {
        throw new BadInputException(
            graph.name() + ": local-search takes components of at most 64 vertices a side");
      }
      Proposal start = bestLemma(part);
      int most = Matching.maximum(part).size();
      Bounds bounds = new Bounds(start.order(), start.guarantee().orElseThrow(), most);
      LocalSearch.improve(part, bounds, limits);
      joined.append(Proposal.of(bounds.order(), bounds.lower()), component::wholeItem);
    }
    return joined.withOthersLast();
  }

  private record Named(String name, BiFunction<Graph, Limits, Proposal> function)
      implements Heuristic {
    @Override
    public Proposal propose(Graph graph, Limits limits) {
      return function.apply(graph, limits);
    }
  }
}
