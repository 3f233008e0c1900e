package org.maxmin.picture.internal;

import org.maxmin.graph.Graph;

/**
 * Where the parts of a figure go. Short labels fit between neighbours, so the sides lie in two
 * rows. Long labels, or many, get two columns, where they stay level and the figure grows down.
 */
record FigureLayout(Side buyers, Side items, Point legend, double width, double height) {
  static final double LEGEND_WIDTH = 400;

  private static final double MARGIN = 16;
  private static final double LEGEND_HEIGHT = 46;
  private static final double WIDEST_ROW = 1300;
  private static final double WIDEST_ROW_LABEL = 48;
  private static final double COLUMN_PITCH = 24;
  private static final double COLUMN_HEADING_WIDTH = 170;
  private static final double LABEL_GAP = 14;

  /** A place or an offset, in pixels from the top left. */
  record Point(double x, double y) {
    Point plus(Point offset) {
      return new Point(x + offset.x, y + offset.y);
    }
  }

  /** Evenly spaced vertices, with the offset and SVG anchor of their labels, and a heading. */
  record Side(Point first, Point step, Point label, String anchor, Point heading, String arrow) {
    Point at(int place) {
      return new Point(first.x + place * step.x, first.y + place * step.y);
    }
  }

  static FigureLayout of(Graph graph) {
    double buyerLabel = FigureLabel.widest(graph.buyerLabels());
    double itemLabel = FigureLabel.widest(graph.itemLabels());
    double label = Math.max(buyerLabel, itemLabel);
    int most = Math.max(1, Math.max(graph.buyers(), graph.items()));
    double pitch = Math.max(label + 10, Math.min(90, Math.max(28, 500.0 / most)));
    return label <= WIDEST_ROW_LABEL && pitch * most <= WIDEST_ROW
        ? rows(graph, most, pitch)
        : columns(graph, most, buyerLabel, itemLabel);
  }

  private static FigureLayout rows(Graph graph, int most, double pitch) {
    double width = Math.max(LEGEND_WIDTH, pitch * most) + 2 * MARGIN;
    double top = MARGIN + 54;
    double bottom = top + Math.min(280, 90 + width / 8);
    Side items = row(graph.items(), pitch * most, width / 2, top, -16, -42);
    Side buyers = row(graph.buyers(), pitch * most, width / 2, bottom, 24, 50);
    return withLegend(buyers, items, width, new Point(width / 2, bottom + 62));
  }

  private static Side row(
      int count, double length, double centre, double y, double label, double heading) {
    double step = length / Math.max(1, count);
    return new Side(
        new Point(centre - (length - step) / 2, y),
        new Point(step, 0),
        new Point(0, label),
        "middle",
        new Point(centre, y + heading),
        "→");
  }

  private static FigureLayout columns(Graph graph, int most, double buyerLabel, double itemLabel) {
    double length = most * Math.max(COLUMN_PITCH, Math.min(44, 300.0 / most));
    double gap = Math.min(440, 150 + length / 5);
    double overhang = COLUMN_HEADING_WIDTH - 50;
    double left = MARGIN + Math.max(overhang, buyerLabel + LABEL_GAP);
    double width = left + gap + Math.max(overhang, itemLabel + LABEL_GAP) + MARGIN;
    Side buyers = column(graph.buyers(), length, left, -1);
    Side items = column(graph.items(), length, left + gap, 1);
    return withLegend(buyers, items, width, new Point(left + gap / 2, MARGIN + 28 + length));
  }

  private static Side column(int count, double length, double x, int outwards) {
    double step = length / Math.max(1, count);
    return new Side(
        new Point(x, MARGIN + 24 + step / 2),
        new Point(0, step),
        new Point(outwards * LABEL_GAP, 4.5),
        outwards < 0 ? "end" : "start",
        new Point(x - outwards * 50, MARGIN + 12),
        "↓");
  }

  private static FigureLayout withLegend(Side buyers, Side items, double width, Point foot) {
    Point legend = new Point(foot.x - LEGEND_WIDTH / 2, foot.y + 18);
    return new FigureLayout(
        buyers, items, legend, Math.ceil(width), Math.ceil(foot.y + LEGEND_HEIGHT + MARGIN));
  }
}
