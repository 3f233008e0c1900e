package org.maxmin.picture.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.maxmin.graph.Matching.NONE;
import static org.maxmin.internal.text.Markup.fill;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.Markup;

/**
 * One game as a web page that needs no other file: the figure, controls to step through the
 * arrivals, and a table of them. Labels go only into the markup; the script is the same every time.
 */
public final class GamePage {
  /** At these sizes the table takes about 2 MB, and nobody steps through it. */
  static final int MOST_A_SIDE = 2_000;

  private static final int MOST_EDGES = 50_000;
  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w.-]+)}}");

  private final Play play;
  private final Graph graph;
  private final List<String> caption;
  private final Writer out;

  private GamePage(Play play, List<String> caption, Writer out) {
    this.play = play;
    this.graph = play.graph();
    this.caption = caption;
    this.out = out;
  }

  /** Writes the page, with the lines of the caption above the figure. */
  public static void write(Play play, List<String> caption, Writer out) throws IOException {
    GamePage page = new GamePage(play, caption, out);
    String template = resource("game.html");
    Matcher slot = SLOT.matcher(template);
    int done = 0;
    while (slot.find()) {
      out.write(template, done, slot.start() - done);
      page.fillSlot(slot.group(1));
      done = slot.end();
    }
    out.write(template.substring(done));
  }

  private void fillSlot(String slot) throws IOException {
    switch (slot) {
      case "name" -> out.write(Markup.text(graph.name()));
      case "buyers" -> out.write(Integer.toString(graph.buyers()));
      case "items" -> out.write(Integer.toString(graph.items()));
      case "edges" -> out.write(Integer.toString(graph.edges()));
      case "sold" -> out.write(Integer.toString(play.sold()));
      case "unsold" -> out.write(play.loss() == 0 ? "none" : listed(play.unsold()));
      case "order" -> out.write(listed(play.order().toArray()));
      case "figure" -> GameFigure.write(play, List.of(), out);
      case "caption" -> {
        for (String line : caption) {
          out.write("<li>" + Markup.text(line) + "</li>");
        }
      }
      case "turns" -> turns();
      default -> out.write(resource(slot));
    }
  }

  private void turns() throws IOException {
    if (graph.buyers() > MOST_A_SIDE || graph.edges() > MOST_EDGES) {
      out.write(
          fill(
              "<tr><td colspan=\"4\">Left out: the turns, which are listed for up to %s buyers"
                  + " and %s edges.</td></tr>\n",
              MOST_A_SIDE, MOST_EDGES));
      return;
    }
    for (int turn = 0; turn < graph.buyers(); turn++) {
      out.write(row(turn));
    }
  }

  private String listed(int[] items) {
    int leftOut = Math.max(0, items.length - MOST_A_SIDE);
    return (leftOut == 0 ? "" : fill("(the first %s left out) ", leftOut))
        + items(Arrays.copyOfRange(items, leftOut, items.length));
  }

  private String row(int turn) {
    int buyer = play.arrivals().buyerAt(turn);
    int taken = play.matching().itemOf(buyer);
    String wishes =
        Arrays.stream(graph.itemsOf(buyer))
            .map(play.order()::rankOf)
            .sorted()
            .mapToObj(rank -> wish(play.order().itemAt(rank), turn))
            .collect(Collectors.joining(", "));
    return fill(
        "<tr data-turn=\"%1$s\"><td>%1$s</td><td>%2$s</td><td>%3$s</td><td>%4$s</td></tr>\n",
        turn + 1,
        label(graph.buyerLabels().get(buyer)),
        wishes,
        taken == NONE ? "<em>nothing</em>" : items(taken));
  }

  private String wish(int item, int turn) {
    int holder = play.matching().buyerOf(item);
    boolean gone = holder != NONE && play.arrivals().turnOf(holder) < turn;
    return gone ? "<s>" + items(item) + "</s>" : items(item);
  }

  private String items(int... items) {
    return Arrays.stream(items)
        .mapToObj(item -> label(graph.itemLabels().get(item)))
        .collect(Collectors.joining(", "));
  }

  /** Isolated, so that a right-to-left label cannot reorder its neighbours. */
  private static String label(String label) {
    return "<bdi>" + Markup.text(label) + "</bdi>";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = GamePage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    }
  }
}
