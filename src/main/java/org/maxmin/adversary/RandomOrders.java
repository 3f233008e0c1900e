package org.maxmin.adversary;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * How many items a uniformly random order sells on average, when the adversary sees it first.
 *
 * <p>A uniform order is uniform on each component, and components add up, so the exact mean needs
 * only the orders of each component. Larger graphs are sampled.
 */
public final class RandomOrders {
  /** The most items in a component for which all orders are tried. */
  private static final int MOST_ITEMS_EXACT = 9;

  /** With fewer samples the normal approximation behind the interval is not to be trusted. */
  public static final int FEWEST_SAMPLES = 30;

  /** Student's two-sided 95% quantile for the fewest samples, so a little wide for more. */
  private static final double QUANTILE = 2.05;

  /**
   * The mean number of items sold.
   *
   * @param value the mean, or its estimate; NaN if a limit left no sample
   * @param low with {@code high}, a 95% confidence interval; both equal the value if that is exact
   * @param exact the mean, if every order was tried
   * @param orders how many orders were judged
   * @param stopped whether a limit cut the work short
   */
  public record Mean(
      double value,
      double low,
      double high,
      Optional<Fraction> exact,
      long orders,
      boolean stopped) {}

  private RandomOrders() {}

  /** The exact mean if all components are small, else an estimate from so many orders. */
  public static Mean mean(Graph graph, int samples, Limits limits) {
    List<Graph> parts = Component.split(graph).stream().map(Component::graph).toList();
    if (!parts.stream().allMatch(part -> part.items() <= MOST_ITEMS_EXACT && BitGraph.fits(part))) {
      return sampled(graph, samples, limits);
    }
    long denominator = factorial(MOST_ITEMS_EXACT);
    long numerator = 0;
    long orders = 0;
    for (Graph part : parts) {
      int[] items = IntStream.range(0, part.items()).toArray();
      long sold = soldOverAll(new Starver(part), items, 0, limits);
      if (limits.reached()) {
        return sampled(graph, samples, limits);
      }
      numerator += sold * (denominator / factorial(items.length));
      orders += factorial(items.length);
    }
    Fraction mean = new Fraction(numerator, denominator);
    double value = mean.toDouble();
    return new Mean(value, value, value, Optional.of(mean), orders, false);
  }

  /** An estimate from so many orders, drawn by the seed of the limits. */
  public static Mean sampled(Graph graph, int samples, Limits limits) {
    if (samples < FEWEST_SAMPLES) {
      throw new BadInputException("at least " + FEWEST_SAMPLES + " samples are needed");
    }
    SplittableRandom random = new SplittableRandom(limits.seed());
    int count = 0;
    long total = 0;
    double deviations = 0;
    while (count < samples && !limits.reached()) {
      WorstCase worst = Adversary.worstCase(graph, Order.random(graph.items(), random), limits);
      if (worst.exact()) {
        double before = count == 0 ? 0 : (double) total / count;
        total += worst.upper();
        count++;
        deviations += (worst.upper() - before) * (worst.upper() - (double) total / count);
      }
    }
    double mean = (double) total / count;
    double margin = margin(deviations, count);
    int most = Matching.maximum(graph).size();
    int fewest = (most + 1) / 2;
    return count < FEWEST_SAMPLES
        ? new Mean(mean, fewest, most, Optional.empty(), count, true)
        : new Mean(
            mean,
            Math.max(fewest, mean - margin),
            Math.min(most, mean + margin),
            Optional.empty(),
            count,
            count < samples);
  }

  /**
   * Counts about four more samples that lie one item off, as Agresti and Coull do for a proportion.
   * Otherwise a rare outcome that no sample showed would leave an interval of no width.
   */
  private static double margin(double squaredDeviations, int count) {
    double variance = (squaredDeviations + QUANTILE * QUANTILE) / (count - 1);
    return QUANTILE * Math.sqrt(variance / count);
  }

  /** The sum of the worst cases of the orders that keep the first so many items in place. */
  private static long soldOverAll(Starver adversary, int[] items, int kept, Limits limits) {
    if (kept == items.length) {
      return (long) kept - adversary.loss(items, limits);
    }
    long sold = 0;
    for (int place = kept; place < items.length && (kept > 3 || !limits.reached()); place++) {
      swap(items, kept, place);
      sold += soldOverAll(adversary, items, kept + 1, limits);
      swap(items, kept, place);
    }
    return sold;
  }

  private static void swap(int[] items, int one, int other) {
    int item = items[one];
    items[one] = items[other];
    items[other] = item;
  }

  private static long factorial(int count) {
    return count == 0 ? 1 : count * factorial(count - 1);
  }
}
