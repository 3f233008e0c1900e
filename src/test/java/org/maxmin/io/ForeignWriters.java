package org.maxmin.io;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.graph.Graph;

/** Writes a graph as pandas, R, NetworkX, igraph and SciPy do. Every vertex must have an edge. */
final class ForeignWriters {
  /** A file, and the call that would write it. */
  record Written(String call, String text) {}

  private record Edge(int index, int buyer, int item, int weight) {}

  private final Graph graph;
  private final List<String> names = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Written> files = new ArrayList<>();
  private final boolean weighted;

  /**
   * The rows of a table of edges may be shuffled, and their index has gaps if some were dropped.
   */
  private ForeignWriters(Graph graph, Random random) {
    this.graph = graph;
    weighted = random.nextBoolean();
    names.addAll(graph.buyerLabels());
    names.addAll(graph.itemLabels());
    int longestStep = random.nextBoolean() ? 1 : 3;
    for (int buyer = 0, index = -1; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        index += 1 + random.nextInt(longestStep);
        edges.add(
            new Edge(index, buyer, graph.buyers() + item, weighted ? 1 + random.nextInt(5) : 1));
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(edges, random);
    }
  }

  static List<Written> all(Graph graph, Random random) {
    ForeignWriters writers = new ForeignWriters(graph, random);
    writers.edgeTables("buyer", "item", "weight");
    writers.edgeTables("shrub", "bee", "grams");
    writers.edgeTables("0", "1", "2");
    writers.matrices();
    if (writers.names.stream().distinct().count() == writers.names.size()) {
      writers.networks();
    }
    return writers.files;
  }

  private void add(String call, String text) {
    files.add(new Written(call, text));
  }

  private void edgeTables(String buyer, String item, String weight) {
    String header = buyer + "," + item + (weighted ? "," + weight : "") + "\n";
    Function<Edge, String> cells =
        e -> names.get(e.buyer) + "," + names.get(e.item) + (weighted ? "," + e.weight : "");
    String plain = eachEdge(cells);
    String indexed = eachEdge(e -> e.index + "," + cells.apply(e));
    String fromOne = eachEdge(e -> "\"" + (e.index + 1) + "\"," + cells.apply(e));
    String quoted = header.replaceAll("\\w+", "\"$0\"");
    add("to_csv()", "," + header + indexed);
    add("to_csv(index=False)", header + plain);
    add("to_csv(header=False)", indexed);
    add("to_csv(index=False, header=False)", plain);
    add("to_csv(sep='\\t')", ("," + header + indexed).replace(',', '\t'));
    add("to_string()", ("," + header + indexed).replace(",", "  "));
    add("reset_index().to_csv(index=False)", "index," + header + indexed);
    add(
        "reset_index().to_csv()",
        ",index,"
            + header
            + eachEdge(e -> edges.indexOf(e) + "," + e.index + "," + cells.apply(e)));
    add("write.csv", "\"\"," + quoted + fromOne);
    add("write.csv2", ("\"\"," + quoted + fromOne).replace(',', ';'));
    add("write.table", (quoted + fromOne).replace(',', ' '));
    add("write.table(col.names=FALSE)", fromOne.replace(',', ' '));
    String record = "{\"" + buyer + "\":\"%s\",\"" + item + "\":\"%s\"}";
    add(
        "to_json(lines=True)",
        eachEdge(e -> record.formatted(names.get(e.buyer), names.get(e.item))));
  }

  private void matrices() {
    int buyers = graph.buyers();
    int items = graph.items();
    IntFunction<String> row =
        buyer ->
            IntStream.range(0, items).mapToObj(item -> entry(buyer, item)).collect(joining(","));
    String header = String.join(",", graph.itemLabels()) + "\n";
    String labelled = each(buyers, buyer -> names.get(buyer) + "," + row.apply(buyer));
    add("matrix.to_csv()", "," + header + labelled);
    add("matrix.to_csv(header=False)", labelled);
    add("crosstab().to_csv()", "shrub," + header + labelled);
    add(
        "crosstab().reset_index().to_csv()",
        ",buyer," + header + each(buyers, b -> b + "," + names.get(b) + "," + row.apply(b)));
    add("write.table(matrix)", (header + labelled).replace(',', ' '));
    add(
        "stack().to_csv()",
        ",,0\n"
            + each(
                buyers * items,
                at ->
                    names.get(at / items)
                        + ","
                        + names.get(buyers + at % items)
                        + ","
                        + entry(at / items, at % items)));
    // Two bare columns of counts are letter for letter a list of edges.
    if (!weighted || items > 2) {
      add("matrix.to_csv(index=False)", header + each(buyers, row));
      add("savetxt", each(buyers, row).replace(',', ' '));
    }
    String banner = "%%MatrixMarket matrix KIND integer general\n%\n" + buyers + " " + items;
    add(
        "mmwrite(sparse)",
        banner.replace("KIND", "coordinate")
            + " "
            + edges.size()
            + "\n"
            + eachEdge(e -> (e.buyer + 1) + " " + (e.item - buyers + 1) + " " + e.weight));
    add(
        "mmwrite(dense)",
        banner.replace("KIND", "array")
            + "\n"
            + each(buyers * items, at -> entry(at % buyers, at / buyers)));
  }

  private void networks() {
    int buyers = graph.buyers();
    String data = weighted ? " {'weight': %d}" : " {}";
    add("write_edgelist", eachEdge(e -> pair(e) + data.replace("%d", "" + e.weight)));
    add("write_weighted_edgelist, ncol", eachEdge(e -> pair(e) + " " + e.weight));
    add("igraph's edgelist", eachEdge(e -> e.buyer + " " + e.item));
    add(
        "write_adjlist",
        "#\n# GMT now\n# \n"
            + each(
                names.size(),
                vertex ->
                    Stream.concat(
                            Stream.of(vertex),
                            edges.stream().filter(e -> e.buyer == vertex).map(Edge::item))
                        .map(names::get)
                        .collect(joining(" "))));
    IntFunction<Integer> side = vertex -> vertex < buyers ? 0 : 1;
    add(
        "write_gml",
        "graph [\n"
            + each(
                names.size(),
                v ->
                    "node [ id %d label \"%s\" bipartite %d ]"
                        .formatted(v, names.get(v), side.apply(v)))
            + eachEdge(e -> "edge [ source %d target %d ]".formatted(e.item, e.buyer))
            + "]");
    add(
        "igraph's graphml",
        "<graphml><key id='t' for='node' attr.name='type'/><graph edgedefault='undirected'>"
            + each(
                names.size(),
                v -> "<node id='n%d'><data key='t'>%b</data></node>".formatted(v, v >= buyers))
            + eachEdge(e -> "<edge source='n%d' target='n%d'/>".formatted(e.item, e.buyer))
            + "</graph></graphml>");
    add(
        "igraph's pajek",
        "*Vertices "
            + names.size()
            + " "
            + buyers
            + "\n*Edges\n"
            + eachEdge(e -> (e.item + 1) + " " + (e.buyer + 1) + " " + e.weight));
  }

  /** NetworkX starts an edge at the end that it has seen first. */
  private String pair(Edge edge) {
    List<Integer> seen = edges.stream().flatMap(e -> Stream.of(e.buyer, e.item)).toList();
    return seen.indexOf(edge.buyer) < seen.indexOf(edge.item)
        ? names.get(edge.buyer) + " " + names.get(edge.item)
        : names.get(edge.item) + " " + names.get(edge.buyer);
  }

  private String entry(int buyer, int item) {
    Stream<Edge> found =
        edges.stream().filter(e -> e.buyer == buyer && e.item == graph.buyers() + item);
    return "" + found.mapToInt(Edge::weight).sum();
  }

  private String eachEdge(Function<Edge, String> line) {
    return each(edges.size(), at -> line.apply(edges.get(at)));
  }

  private static String each(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n", "", "\n"));
  }
}
