package org.maxmin.adversary.internal.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.maxmin.adversary.RandomOrders;
import org.maxmin.adversary.RandomOrders.Mean;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;

/** The mean worst case of random orders, as text or JSON. */
public final class MeanReport {
  private static final int DIGITS = 4;

  private MeanReport() {}

  public static String text(Graph graph, Mean mean) {
    TextReport text = TextReport.about(graph);
    int most = Matching.maximum(graph).size();
    if (mean.exact().isPresent()) {
      Fraction sold = mean.exact().get();
      Fraction ratio = new Fraction(sold.numerator(), sold.denominator() * most);
      return text.row("orders", "all, so the mean is exact")
          .row("mean sold", sold + " = " + nearest(mean.value()))
          .row("mean ratio", ratio + " = " + nearest(ratio.toDouble()))
          .toString();
    }
    return text.row("orders", mean.orders() + " sampled" + (mean.stopped() ? ", then stopped" : ""))
        .row("mean sold", estimate(mean, 1))
        .row("mean ratio", estimate(mean, most))
        .toString();
  }

  private static String estimate(Mean mean, int unit) {
    String range =
        rounded(mean.low() / unit, RoundingMode.FLOOR)
            + " to "
            + rounded(mean.high() / unit, RoundingMode.CEILING);
    return mean.orders() < RandomOrders.FEWEST_SAMPLES
        ? range + ", as for any order; too few samples to say more"
        : nearest(mean.value() / unit) + ", 95% confidence interval " + range;
  }

  private static String nearest(double value) {
    return rounded(value, RoundingMode.HALF_EVEN);
  }

  private static String rounded(double value, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(DIGITS, mode).toPlainString();
  }

  public static String json(Graph graph, Mean mean) {
    boolean known = mean.orders() > 0;
    return JsonLine.about(graph)
        .put("status", mean.exact().isPresent() ? "exact" : "sampled")
        .put("stopped", mean.stopped())
        .put("orders", mean.orders())
        .put("mean", known ? mean.value() : null)
        .put("exactMean", mean.exact().orElse(null))
        .put("low", mean.low())
        .put("high", mean.high())
        .put("meanRatio", known ? mean.value() / Matching.maximum(graph).size() : null)
        .toString();
  }
}
