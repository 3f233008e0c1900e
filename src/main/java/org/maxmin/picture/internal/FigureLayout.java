package org.maxmin.picture.internal;

import java.util.List;
import org.maxmin.picture.internal.Scene.Mark;

/**
 * Where the parts of a figure go. Short labels fit between neighbours, so the sides lie in two
 * rows. Long labels, many, or those of kinds get two columns, where they stay level and the figure
 * grows down.
 */
record FigureLayout(Side buyers, Side items, Point legend, double width, double height) {
  static final double LEGEND_WIDTH = 400;
  static final double LEGEND_PITCH = 22;

  private static final double MARGIN = 16;
  private static final double WIDEST_ROW = 1300;
  private static final double WIDEST_ROW_LABEL = 48;
  private static final double COLUMN_PITCH = 24;
  private static final double COLUMN_HEADING_WIDTH = 210;
  private static final double LABEL_GAP = 14;

  /** A place or an offset, in pixels from the top left. */
  record Point(double x, double y) {
    Point plus(Point offset) {
      return new Point(x + offset.x, y + offset.y);
    }

    Point towards(Point other, double share) {
      return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
  }

  /** Evenly spaced vertices, with the offset and SVG anchor of their labels, and a heading. */
  record Side(Point first, Point step, Point label, String anchor, Point heading, String arrow) {
    Point at(int place) {
      return new Point(first.x + place * step.x, first.y + place * step.y);
    }
  }

  static FigureLayout of(Scene scene) {
    double buyerLabel = widest(scene.buyers());
    double itemLabel = widest(scene.items());
    double label = Math.max(buyerLabel, itemLabel);
    double pitch = Math.max(label + 10, Math.min(90, Math.max(28, 500.0 / scene.slots())));
    return label <= WIDEST_ROW_LABEL && pitch * scene.slots() <= WIDEST_ROW && !scene.hasTwins()
        ? rows(scene, pitch)
        : columns(scene, buyerLabel, itemLabel);
  }

  private static double widest(List<Mark> marks) {
    return marks.stream()
        .mapToDouble(mark -> mark.label().width() + new FigureLabel(mark.remark()).width())
        .max()
        .orElse(0);
  }

  private static FigureLayout rows(Scene scene, double pitch) {
    double length = pitch * scene.slots();
    double width = Math.max(LEGEND_WIDTH, length) + 2 * MARGIN;
    double top = MARGIN + 54;
    double bottom = top + Math.min(280, 90 + width / 8);
    Side items = row(pitch, length, width / 2, top, -16, -42);
    Side buyers = row(pitch, length, width / 2, bottom, 24, 50);
    return withLegend(scene, buyers, items, width, new Point(width / 2, bottom + 62));
  }

  private static Side row(
      double pitch, double length, double centre, double y, double label, double heading) {
    return new Side(
        new Point(centre - (length - pitch) / 2, y),
        new Point(pitch, 0),
        new Point(0, label),
        "middle",
        new Point(centre, y + heading),
        "→");
  }

  private static FigureLayout columns(Scene scene, double buyerLabel, double itemLabel) {
    double pitch = Math.max(COLUMN_PITCH, Math.min(44, 300.0 / scene.slots()));
    double length = pitch * scene.slots();
    double gap = Math.min(440, 170 + length / 5);
    double overhang = COLUMN_HEADING_WIDTH - 50;
    double left = MARGIN + Math.max(overhang, buyerLabel + LABEL_GAP);
    double width = left + gap + Math.max(overhang, itemLabel + LABEL_GAP) + MARGIN;
    Point foot = new Point(left + gap / 2, MARGIN + 28 + length);
    // Kinds do not pair off, so each side may use the whole length.
    Side buyers = column(scene.hasTwins() ? length / scene.buyerSlots() : pitch, left, -1);
    Side items = column(scene.hasTwins() ? length / scene.items().size() : pitch, left + gap, 1);
    return withLegend(scene, buyers, items, width, foot);
  }

  private static Side column(double pitch, double x, int outwards) {
    return new Side(
        new Point(x, MARGIN + 24 + pitch / 2),
        new Point(0, pitch),
        new Point(outwards * LABEL_GAP, 4.5),
        outwards < 0 ? "end" : "start",
        new Point(x - outwards * 50, MARGIN + 12),
        "↓");
  }

  /** The legend has two lines, and one more for each note of the scene. */
  private static FigureLayout withLegend(
      Scene scene, Side buyers, Side items, double width, Point foot) {
    Point legend = new Point(foot.x - LEGEND_WIDTH / 2, foot.y + 18);
    double bottom = foot.y + (2 + scene.notes().size()) * LEGEND_PITCH + MARGIN;
    return new FigureLayout(buyers, items, legend, Math.ceil(width), Math.ceil(bottom));
  }
}
