package org.maxmin.picture.internal;

import static org.maxmin.internal.text.Markup.fill;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.maxmin.game.Play;
import org.maxmin.internal.text.Tex;
import org.maxmin.picture.internal.FigureLayout.Point;
import org.maxmin.picture.internal.FigureLayout.Side;
import org.maxmin.picture.internal.Scene.Line;
import org.maxmin.picture.internal.Scene.Mark;

/** The {@link Scene} of one game as TikZ, with named styles and nodes for an author to change. */
public final class GameTikz {
  /** Points to a pixel of the layout. The Fano plane then fits the text of an article. */
  private static final String STYLES =
      """
      \\begin{tikzpicture}[x=0.65pt, y=-0.65pt, font=\\footnotesize,
          item/.style={rectangle, draw, minimum size=7pt, inner sep=0pt},
          buyer/.style={circle, draw, minimum size=7pt, inner sep=0pt},
          matched/.style={fill=black},
          partly/.style={path picture={\\fill (path picture bounding box.south west)
            rectangle (path picture bounding box.north);}},
          unsold/.style={path picture={\\draw
            (path picture bounding box.south west) -- (path picture bounding box.north east)
            (path picture bounding box.north west) -- (path picture bounding box.south east);}},
          unserved/.style={},
          wants/.style={black!40, very thin},
          takes/.style={line width=1.4pt},
          remark/.style={black!70}]
      """;

  private final Scene scene;
  private final FigureLayout layout;
  private final Writer out;

  private GameTikz(Play play, Writer out) {
    this.scene = new Scene(play);
    this.layout = FigureLayout.of(scene);
    this.out = out;
  }

  /** Writes a {@code tikzpicture}. The caption goes before it, as a comment. */
  public static void write(Play play, List<String> caption, Writer out) throws IOException {
    for (String line : caption) {
      out.write("% " + Tex.text(line) + "\n");
    }
    out.write("% To \\input into a document that has \\usepackage{tikz}.\n");
    new GameTikz(play, out).draw();
  }

  private void draw() throws IOException {
    out.write(STYLES);
    side(layout.items(), scene.items(), "item", "unsold", "items in the order $\\pi$");
    side(layout.buyers(), scene.buyers(), "buyer", "unserved", "buyers by the item they take");
    for (Line wish : scene.wishes()) {
      if (wish.sales().isEmpty()) {
        edge("wants", wish, "");
      }
    }
    for (Line sale : scene.sales()) {
      int count = sale.sales().size();
      edge(
          "takes",
          sale,
          count == 1 ? "" : fill(" node[pos=%s, above] {%s}", Scene.COUNT_AT, count));
    }
    Point at = layout.legend();
    for (String note : scene.notes()) {
      text("remark, anchor=base west", at, Tex.text(note));
      at = at.plus(new Point(0, FigureLayout.LEGEND_PITCH));
    }
    out.write("\\end{tikzpicture}\n");
  }

  private void side(Side side, List<Mark> marks, String kind, String unmatched, String heading)
      throws IOException {
    String anchor =
        switch (side.anchor()) {
          case "start" -> "anchor=base west";
          case "end" -> "anchor=base east";
          default -> "anchor=base";
        };
    text("remark, " + anchor, side.heading(), heading);
    for (Mark mark : marks) {
      Point at = side.at(mark.slot());
      String outcome = mark.full() ? "matched" : mark.matched() > 0 ? "partly" : unmatched;
      out.write(
          fill(
              "  \\node[%1$s, %2$s] (%1$s%3$s) at (%4$s,%5$s) {};\n",
              kind, outcome, mark.slot() + 1, at.x(), at.y()));
      String remark = mark.remark().isEmpty() ? "" : " " + Tex.text(mark.remark());
      text(anchor, at.plus(side.label()), mark.label().tex() + remark);
    }
  }

  private void text(String style, Point at, String tex) throws IOException {
    out.write(fill("  \\node[%s, inner sep=0pt] at (%s,%s) {%s};\n", style, at.x(), at.y(), tex));
  }

  private void edge(String style, Line edge, String count) throws IOException {
    out.write(
        fill(
            "  \\draw[%s] (buyer%s) --%s (item%s);\n",
            style, edge.buyer().slot() + 1, count, edge.item().slot() + 1));
  }
}
