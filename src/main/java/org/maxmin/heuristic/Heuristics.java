package org.maxmin.heuristic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.maxmin.adversary.internal.Glance;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.internal.OrderSearch;
import org.maxmin.heuristic.internal.Peeling;
import org.maxmin.heuristic.pathcover.Lemma;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;

/** The built-in heuristics. */
public final class Heuristics {
  private static final int MOST_FRAMES = 20;

  private Heuristics() {}

  /** The paper's algorithm: of its four orders, the one with the largest guarantee. */
  public static Heuristic paper() {
    return of("paper", (graph, limits) -> bestLemma(graph));
  }

  /** Peeling, whose guarantee is the number of items that are not at risk. */
  public static Heuristic peel() {
    return of("peel", Heuristics::peeled);
  }

  /** The strongest of the orders that take polynomial time. It promises no less than any. */
  public static Heuristic best() {
    return of("best", Heuristics::strongest);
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
    all.add(of("upgrade", (graph, limits) -> Upgrade.best(Upgrade.trace(graph, limits))));
    all.add(of("local-search", Heuristics::localSearch));
    all.add(peel());
    all.add(best());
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

  /**
   * Asks a heuristic that may be faulty.
   *
   * @throws HeuristicFailedException if it throws anything, or returns no order of the graph's
   *     items
   */
  public static Proposal ask(Heuristic heuristic, Graph graph, Limits limits) {
    Proposal proposal;
    try {
      proposal = Objects.requireNonNull(heuristic.propose(graph, limits), "it returned null");
    } catch (HeuristicFailedException explained) {
      throw explained;
    } catch (BadInputException refusal) {
      throw new HeuristicFailedException(String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError crash) {
      StackTraceElement[] trace = crash.getStackTrace();
      StringBuilder reason = new StringBuilder("threw " + crash);
      for (int i = 0; i < Math.min(trace.length, MOST_FRAMES); i++) {
        if (trace[i].getClassName().equals(Heuristics.class.getName())) {
          break;
        }
        reason.append(i == 0 ? " at " : "\n  called from ").append(trace[i]);
      }
      throw new HeuristicFailedException(reason.toString());
    }
    int size = proposal.order().size();
    if (size != graph.items()) {
      throw new HeuristicFailedException(
          "returned no permutation: an order of " + size + " for " + graph.items() + " items");
    }
    return proposal;
  }

  private static Proposal bestLemma(Graph graph) {
    PaperAlgorithm paper = PaperAlgorithm.of(graph);
    return by(paper, paper.best());
  }

  private static Proposal by(PaperAlgorithm paper, Lemma lemma) {
    return Proposal.of(paper.order(lemma), paper.guarantee(lemma));
  }

  private static Proposal peeled(Graph graph, Limits limits) {
    Order order = Peeling.order(graph, limits);
    return Proposal.of(order, Glance.safeItems(graph, order, limits));
  }

  private static Proposal strongest(Graph graph, Limits limits) {
    PaperAlgorithm paper = PaperAlgorithm.of(graph);
    List<Proposal> proposals = new ArrayList<>(List.of(peeled(graph, limits)));
    for (Lemma lemma : Lemma.values()) {
      proposals.add(by(paper, lemma));
    }
    if (!limits.reached()) {
      proposals.add(BlockOrder.of(graph, Heuristics::bestLemma));
      proposals.add(lowestDegreeFirst(graph));
    }
    return BestOrder.among(proposals, graph, limits);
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
      joined.append(improved(component.graph(), limits), component::wholeItem);
    }
    return joined.withOthersLast();
  }

  private static Proposal improved(Graph connected, Limits limits) {
    Proposal start = strongest(connected, limits);
    int most = Matching.maximum(connected).size();
    Bounds bounds = new Bounds(start.order(), start.guarantee().orElseThrow(), most);
    OrderSearch.improve(connected, bounds, limits);
    return Proposal.of(bounds.order(), bounds.lower());
  }

  private record Named(String name, BiFunction<Graph, Limits, Proposal> function)
      implements Heuristic {
    @Override
    public Proposal propose(Graph graph, Limits limits) {
      return function.apply(graph, limits);
    }
  }
}
