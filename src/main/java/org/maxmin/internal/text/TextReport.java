package org.maxmin.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/** A result for people: the graph that was read, then named rows in two columns. */
public final class TextReport {
  private static final int NAME_WIDTH = 12;

  private final StringBuilder text = new StringBuilder();

  private TextReport() {}

  public static TextReport about(Graph graph) {
    String size =
        graph.buyers() + " buyers, " + graph.items() + " items, " + graph.edges() + " edges";
    int matching = Matching.maximum(graph).size();
    TextReport report = new TextReport();
    report.row("graph", printable(graph.name()) + ": " + size + ", maximum matching " + matching);
    graph.readAs().ifPresent(how -> report.row("read as", how));
    return report;
  }

  public TextReport row(String name, String value) {
    text.append(text.isEmpty() ? "" : System.lineSeparator());
    text.append(name).append(" ".repeat(Math.max(1, NAME_WIDTH - name.length()))).append(value);
    return this;
  }

  /** The rows for the order, the arrivals and the unsold items. */
  public TextReport play(Play play) {
    return row("order", labels(play.order().labels(play.graph())))
        .row("arrivals", labels(play.arrivals().labels(play.graph())))
        .row("unsold", play.loss() == 0 ? "(none)" : labels(play.unsoldLabels()));
  }

  /** Labels as one CSV record, which is how {@code --order} and {@code --arrivals} take them. */
  public static String labels(List<String> labels) {
    return labels.stream().map(TextReport::quoted).collect(Collectors.joining(","));
  }

  private static String quoted(String label) {
    boolean plain = label.equals(label.strip()) && !label.contains(",") && !label.contains("\"");
    String shown = printable(label);
    return plain && !label.isEmpty() ? shown : '"' + shown.replace("\"", "\"\"") + '"';
  }

  /** The text with control characters spelled out, so that it cannot drive a terminal. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      shown.append(Character.isISOControl(c) ? String.format("\\x%02x", (int) c) : c);
    }
    return shown.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
