package org.maxmin.picture.internal;

import static org.maxmin.graph.Matching.NONE;
import static org.maxmin.internal.text.Markup.fill;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.Markup;
import org.maxmin.picture.internal.FigureLayout.Point;
import org.maxmin.picture.internal.FigureLayout.Side;

/**
 * One game as SVG: the items in the seller's order, the buyers as they arrive, and who took what.
 *
 * <p>Shape and weight carry the meaning, so that it survives greyscale, and the figure brings its
 * own white ground for dark pages. It is styled by attributes, which every converter understands.
 * The classes and {@code data-turn}, counted from 1, are for {@link GamePage}.
 */
public final class GameFigure {
  private static final String INK = "#1a1a1a";
  private static final String MUTED = "#555555";
  private static final String WANTS = "#9c9c9c";
  private static final String TAKES = "#14467d";
  private static final String LEFT_OUT = "#c8480c";

  private final Play play;
  private final Graph graph;
  private final FigureLayout layout;
  private final Writer out;

  private GameFigure(Play play, Writer out) {
    this.play = play;
    this.graph = play.graph();
    this.layout = FigureLayout.of(graph);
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
    heading(layout.items(), "items in the order", "π");
    heading(layout.buyers(), "buyers as they arrive", "σ");
    edges();
    for (int rank = 0; rank < graph.items(); rank++) {
      int item = play.order().itemAt(rank);
      int buyer = play.matching().buyerOf(item);
      int turn = buyer == NONE ? graph.buyers() : play.arrivals().turnOf(buyer) + 1;
      line("<g class=\"item %s\" data-turn=\"%s\">", buyer == NONE ? "unsold" : "sold", turn);
      label(layout.items(), rank, graph.itemLabels().get(item));
      item(layout.items().at(rank), buyer != NONE);
      line("</g>");
    }
    for (int turn = 0; turn < graph.buyers(); turn++) {
      int buyer = play.arrivals().buyerAt(turn);
      line("<g class=\"buyer\" data-turn=\"%s\">", turn + 1);
      label(layout.buyers(), turn, graph.buyerLabels().get(buyer));
      buyer(layout.buyers().at(turn), play.matching().itemOf(buyer) != NONE);
      line("</g>");
    }
    legend();
    line("</svg>");
  }

  private void heading(Side side, String words, String symbol) throws IOException {
    line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\" fill=\"%s\">%s"
            + " <tspan font-style=\"italic\">%s</tspan> %s</text>",
        side.heading().x(), side.heading().y(), side.anchor(), MUTED, words, symbol, side.arrow());
  }

  private void edges() throws IOException {
    // Thinner lines keep a crowded graph from turning into a grey block.
    double weight = graph.edges() > 150 ? 0.6 : 1;
    line("<g fill=\"none\" stroke=\"%s\" stroke-width=\"%s\">", WANTS, weight);
    for (int turn = 0; turn < graph.buyers(); turn++) {
      edgesOf(turn, "wants", graph.itemsOf(play.arrivals().buyerAt(turn)));
    }
    line("</g>\n<g fill=\"none\" stroke=\"%s\" stroke-width=\"3\">", TAKES);
    for (int turn = 0; turn < graph.buyers(); turn++) {
      int item = play.matching().itemOf(play.arrivals().buyerAt(turn));
      if (item != NONE) {
        edgesOf(turn, "takes", item);
      }
    }
    line("</g>");
  }

  private void edgesOf(int turn, String kind, int... items) throws IOException {
    Point buyer = layout.buyers().at(turn);
    out.write(fill("<path class=\"%s\" data-turn=\"%s\" d=\"", kind, turn + 1));
    for (int item : items) {
      Point end = layout.items().at(play.order().rankOf(item));
      out.write(fill("M%s %sL%s %s", buyer.x(), buyer.y(), end.x(), end.y()));
    }
    line("\"/>");
  }

  private void label(Side side, int place, String label) throws IOException {
    Point at = side.at(place).plus(side.label());
    line("<title>%s</title>", Markup.text(label));
    line(
        "<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>",
        at.x(), at.y(), side.anchor(), new FigureLabel(label).markup());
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
