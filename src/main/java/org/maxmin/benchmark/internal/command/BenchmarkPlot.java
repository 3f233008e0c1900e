package org.maxmin.benchmark.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Time against size as SVG: one series for each method and mean degree, on a logarithmic scale. */
public final class BenchmarkPlot {
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#555555");
  private static final int LEFT = 70;
  private static final int RIGHT = 560;
  private static final int TOP = 20;
  private static final int BOTTOM = 340;
  private static final int LEAST_DECADE = -2;
  private static final int LEGEND_STEP = 22;

  private final Writer out;
  private final int mostItems;
  private final int mostDecade;

  private BenchmarkPlot(List<Measurement> rows, Writer out) {
    this.out = out;
    mostItems = rows.stream().mapToInt(row -> row.graph().items()).max().orElse(0) / 10 * 10 + 10;
    double longest = rows.stream().mapToDouble(Measurement::seconds).max().orElse(1);
    mostDecade = (int) Math.ceil(Math.log10(Math.max(1, longest)));
  }

  public static void write(List<Measurement> rows, Writer out) throws IOException {
    new BenchmarkPlot(rows, out).draw(rows);
  }

  private void draw(List<Measurement> rows) throws IOException {
    print("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 740 390' width='740' height='390'");
    print(" font-family='sans-serif' font-size='13'><title>Time against size</title>");
    print("<rect width='740' height='390' fill='white'/>");
    axes();
    Map<String, List<Measurement>> series =
        rows.stream()
            .sorted(Comparator.comparingInt(row -> row.graph().items()))
            .collect(Collectors.groupingBy(BenchmarkPlot::name, TreeMap::new, Collectors.toList()));
    int index = 0;
    for (Map.Entry<String, List<Measurement>> entry : series.entrySet()) {
      String colour = COLOURS.get(index % COLOURS.size());
      line(entry.getValue(), colour);
      legend(index++, colour, colour, entry.getKey());
    }
    if (!rows.stream().allMatch(Measurement::optimal)) {
      legend(index, "black", "white", "stopped unsolved");
    }
    print("</svg>");
  }

  private static String name(Measurement row) {
    return row.method() + ", degree " + Math.round(1.0 * row.graph().edges() / row.graph().items());
  }

  private void axes() throws IOException {
    for (int decade = LEAST_DECADE; decade <= mostDecade; decade++) {
      double y = y(Math.pow(10, decade));
      String label = BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString();
      print("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y, RIGHT);
      print("<text x='%d' y='%.1f' text-anchor='end'>%s s</text>", LEFT - 8, y + 4, label);
    }
    for (int items = 0; items <= mostItems; items += 10 * (1 + mostItems / 120)) {
      print("<path d='M%.1f %dV%d' stroke='#ddd'/>", x(items), TOP, BOTTOM);
      print("<text x='%.1f' y='%d' text-anchor='middle'>%d</text>", x(items), BOTTOM + 18, items);
    }
    print("<text x='%d' y='%d' text-anchor='middle'>items</text>", (LEFT + RIGHT) / 2, BOTTOM + 40);
  }

  /** A point for each graph, and a line through the geometric mean of each size that was solved. */
  private void line(List<Measurement> rows, String colour) throws IOException {
    Map<Integer, Double> means =
        rows.stream()
            .filter(Measurement::optimal)
            .collect(
                Collectors.groupingBy(
                    row -> row.graph().items(),
                    TreeMap::new,
                    Collectors.averagingDouble(row -> y(row.seconds()))));
    print("<polyline fill='none' stroke='%s' points='", colour);
    for (Map.Entry<Integer, Double> mean : means.entrySet()) {
      print("%.1f,%.1f", x(mean.getKey()), mean.getValue());
    }
    print("'/>");
    for (Measurement row : rows) {
      point(x(row.graph().items()), y(row.seconds()), colour, row.optimal() ? colour : "white");
    }
  }

  private void legend(int index, String stroke, String fill, String name) throws IOException {
    int y = TOP + 10 + LEGEND_STEP * index;
    point(RIGHT + 22, y, stroke, fill);
    print("<text x='%d' y='%d'>%s</text>", RIGHT + 34, y + 4, name);
  }

  private void point(double x, double y, String stroke, String fill) throws IOException {
    print("<circle cx='%.1f' cy='%.1f' r='4' stroke='%s' fill='%s'/>", x, y, stroke, fill);
  }

  private double x(int items) {
    return LEFT + 1.0 * (RIGHT - LEFT) * items / mostItems;
  }

  private double y(double seconds) {
    double decades = Math.max(0, Math.log10(seconds) - LEAST_DECADE);
    return BOTTOM - (BOTTOM - TOP) * decades / (mostDecade - LEAST_DECADE);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void print(String format, Object... values) throws IOException {
    out.write(String.format(Locale.ROOT, format, values) + "\n");
  }
}
