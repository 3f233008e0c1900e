package example;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Proposal;

/** A heuristic for --jar: items with few buyers go first. */
public final class RareFirst implements Heuristic {
  @Override
  public String name() {
    return "rare-first";
  }

  @Override
  public Proposal propose(Graph graph, Limits limits) {
    int[] items =
        IntStream.range(0, graph.items())
            .boxed()
            .sorted(Comparator.comparingInt(graph::itemDegree))
            .mapToInt(Integer::intValue)
            .toArray();
    Order order = Order.of(items);
    long sure = Arrays.stream(items).filter(item -> alwaysSold(graph, order, item)).count();
    return Proposal.of(order, (int) sure);
  }

  /** An item is sold unless each of its buyers takes a different earlier item. */
  private static boolean alwaysSold(Graph graph, Order order, int item) {
    long rivals =
        Arrays.stream(graph.buyersOf(item))
            .flatMap(buyer -> Arrays.stream(graph.itemsOf(buyer)))
            .filter(rival -> order.rankOf(rival) < order.rankOf(item))
            .distinct()
            .count();
    return rivals < graph.itemDegree(item);
  }
}
