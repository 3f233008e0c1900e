package org.maxmin.picture.internal;

import static org.maxmin.internal.text.Markup.fill;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.Markup;
import org.maxmin.picture.internal.FigureLayout.Point;
import org.maxmin.picture.internal.FigureLayout.Side;
import org.maxmin.picture.internal.Scene.Line;
import org.maxmin.picture.internal.Scene.Mark;

/**
 * The {@link Scene} of one game as SVG.
 *
 * <p>Shape and weight carry the meaning, so that it survives greyscale, and the figure brings its
 * own white ground for dark pages. It is styled by attributes, which every converter understands.
 * The classes and the lists in {@code data-turn} are for {@link GamePage}.
 */
public final class GameFigure {
  private static final String INK = "#1a1a1a";
  private static final String MUTED = "#555555";
  private static final String WANTS = "#9c9c9c";
  private static final String TAKES = "#14467d";
  private static final String LEFT_OUT = "#c8480c";
  private static final int MOST_NAMED = 20;

  private final Play play;
  private final Graph graph;
  private final Scene scene;
  private final FigureLayout layout;
  private final Writer out;

  private GameFigure(Play play, Writer out) {
    this.play = play;
    this.graph = play.graph();
    this.scene = new Scene(play);
    this.layout = FigureLayout.of(scene);
    this.out = out;
  }

  /** Writes an SVG element. The caption becomes its description, which is not drawn. */
  public static void write(Play play, List<String> caption, Writer out) throws IOException {
    new GameFigure(play, out).draw(caption);
  }

  private void draw(List<String> caption) throws IOException {
    line(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\""
            + " viewBox=\"0 0 %1$s %2$s\" role=\"img\" fill=\"%3$s\""
            + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"%4$s\">",
        layout.width(), layout.height(), INK, FigureLabel.FONT_SIZE);
    line(
        "<title>%s: %s of %s items sold</title>",
        Markup.text(graph.name()), play.sold(), graph.items());
    line("<desc>%s</desc>", String.join("\n", caption.stream().map(Markup::text).toList()));
    line("<rect width=\"%s\" height=\"%s\" fill=\"#ffffff\"/>", layout.width(), layout.height());
    heading(layout.items(), "items in the order <tspan font-style=\"italic\">π</tspan>");
    heading(layout.buyers(), "buyers by the item they take");
    wishes();
    sales();
    for (Mark item : scene.items()) {
      List<Integer> turns = item.matched() == 0 ? List.of(graph.buyers()) : item.turns();
      String outcome = item.matched() == 0 ? "unsold" : "sold";
      line("<g class=\"item %s\" data-turn=\"%s\">", outcome, spaced(turns));
      label(layout.items(), item);
      item(layout.items().at(item.slot()), item.matched() > 0);
      halve(layout.items(), item, "h5.7v11.4h-5.7z");
      line("</g>");
    }
    for (Mark buyer : scene.buyers()) {
      line("<g class=\"buyer\" data-turn=\"%s\">", spaced(buyer.turns()));
      label(layout.buyers(), buyer);
      buyer(layout.buyers().at(buyer.slot()), buyer.matched() > 0);
      halve(layout.buyers(), buyer, "a5.7 5.7 0 0 1 0 11.4z");
      line("</g>");
    }
    legend();
    line("</svg>");
  }

  private void heading(Side side, String markup) throws IOException {
    line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s %s</text>",
        side.heading().x(), side.heading().y(), side.anchor(), MUTED, markup, side.arrow());
  }

  private void wishes() throws IOException {
    // Thinner lines keep a crowded graph from turning into a grey block.
    double weight = scene.wishes().size() > 80 ? 0.5 : 1;
    line("<g fill=\"none\" stroke=\"%s\" stroke-width=\"%s\">", WANTS, weight);
    for (Line wish : scene.wishes()) {
      edge("wants", wish, wish.buyer().turns());
    }
    line("</g>");
  }

  private void sales() throws IOException {
    line("<g fill=\"none\" stroke=\"%s\" stroke-width=\"3\">", TAKES);
    for (Line sale : scene.sales()) {
      edge("takes", sale, sale.sales());
    }
    line("</g>");
    for (Line sale : scene.sales()) {
      if (sale.sales().size() > 1) {
        Point buyer = layout.buyers().at(sale.buyer().slot());
        Point at = buyer.towards(layout.items().at(sale.item().slot()), Scene.COUNT_AT);
        line(
            "<text class=\"count\" data-turn=\"%s\" x=\"%s\" y=\"%s\" text-anchor=\"middle\""
                + " fill=\"%s\">%s</text>",
            spaced(sale.sales()), at.x(), at.y() - 6, TAKES, sale.sales().size());
      }
    }
  }

  private void edge(String kind, Line edge, List<Integer> turns) throws IOException {
    Point from = layout.buyers().at(edge.buyer().slot());
    Point to = layout.items().at(edge.item().slot());
    line(
        "<path class=\"%s\" data-turn=\"%s\" d=\"M%s %sL%s %s\"/>",
        kind, spaced(turns), from.x(), from.y(), to.x(), to.y());
  }

  /** A page steps through no more turns than these. */
  private static String spaced(List<Integer> turns) {
    return turns.stream()
        .limit(GamePage.MOST_A_SIDE)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  private void label(Side side, Mark mark) throws IOException {
    Point at = side.at(mark.slot()).plus(side.label());
    String remark =
        fill(
            "<tspan dy=\"%s\" fill=\"%s\"> %s</tspan>", -mark.label().drop(), MUTED, mark.remark());
    String named = String.join(", ", mark.members().subList(0, Math.min(MOST_NAMED, mark.count())));
    line("<title>%s%s</title>", Markup.text(named), mark.count() > MOST_NAMED ? ", …" : "");
    line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s%s</text>",
        at.x(),
        at.y(),
        side.anchor(),
        mark.label().markup(),
        mark.remark().isEmpty() ? "" : remark);
  }

  /** Hollows out half the mark of a kind that is matched in part. */
  private void halve(Side side, Mark mark, String half) throws IOException {
    if (mark.matched() > 0 && !mark.full()) {
      Point at = side.at(mark.slot());
      line("<path d=\"M%s %s%s\" fill=\"#ffffff\"/>", at.x(), at.y() - 5.7, half);
    }
  }

  private void item(Point at, boolean sold) throws IOException {
    mark(
        fill("rect x=\"%s\" y=\"%s\" width=\"13\" height=\"13\"", at.x() - 6.5, at.y() - 6.5),
        sold);
    if (!sold) {
      line(
          "<path class=\"cross\" d=\"M%s %sl13 13m0 -13l-13 13\" stroke=\"%s\""
              + " stroke-width=\"1.6\"/>",
          at.x() - 6.5, at.y() - 6.5, LEFT_OUT);
    }
  }

  private void buyer(Point at, boolean served) throws IOException {
    mark(fill("circle cx=\"%s\" cy=\"%s\" r=\"6.5\"", at.x(), at.y()), served);
  }

  private void mark(String shape, boolean matched) throws IOException {
    line(
        "<%s class=\"mark\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.6\"/>",
        shape, matched ? TAKES : "#ffffff", matched ? TAKES : LEFT_OUT);
  }

  private void legend() throws IOException {
    line(
        "<g class=\"legend\" transform=\"translate(%s %s)\" font-size=\"12\" fill=\"%s\">",
        layout.legend().x(), layout.legend().y(), MUTED);
    item(key(20, 0, "item sold"), true);
    item(key(20, 22, "item unsold"), false);
    buyer(key(145, 0, "buyer served"), true);
    buyer(key(145, 22, "buyer left out"), false);
    stroke(key(300, 0, "takes the item"), TAKES, 3);
    stroke(key(300, 22, "wants the item"), WANTS, 1);
    double y = FigureLayout.LEGEND_PITCH;
    for (String note : scene.notes()) {
      y += FigureLayout.LEGEND_PITCH;
      key(0, y, note);
    }
    line("</g>");
  }

  /** Writes the words of a legend entry, and says where its symbol goes. */
  private Point key(double x, double y, String words) throws IOException {
    line("<text x=\"%s\" y=\"%s\">%s</text>", x + 14, y + 4, words);
    return new Point(x, y);
  }

  private void stroke(Point at, String colour, int weight) throws IOException {
    line(
        "<path d=\"M%s %sh-24\" stroke=\"%s\" stroke-width=\"%s\"/>",
        at.x() + 7, at.y(), colour, weight);
  }

  private void line(String markup, Object... values) throws IOException {
    out.write(fill(markup, values));
    out.write('\n');
  }
}
