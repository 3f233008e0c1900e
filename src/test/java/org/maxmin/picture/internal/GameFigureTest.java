package org.maxmin.picture.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.TestGraphs;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class GameFigureTest {
  @Test
  void theFigureShowsTheOrderEveryEdgeTheMatchingAndTheUnsoldItems() throws Exception {
    for (Graph graph : withoutTwins()) {
      Play play = randomPlay(graph);
      Element svg = parse(text(play));
      assertThat(labels(svg, "item")).isEqualTo(play.order().labels(graph));
      assertThat(labels(svg, "item unsold")).isEqualTo(play.unsoldLabels());
      assertThat(drawnEdges(svg, "wants")).hasSameElementsAs(edges(graph, graph::wants));
      Matching matching = play.matching();
      assertThat(drawnEdges(svg, "takes"))
          .hasSameElementsAs(edges(graph, (buyer, item) -> matching.itemOf(buyer) == item));
    }
  }

  @Test
  void buyersStandByTheItemTheyTakeAndWouldBuyTheSameInThatSequence() throws Exception {
    for (Graph graph : withoutTwins()) {
      Play play = randomPlay(graph);
      Arrivals drawn = Arrivals.parse(graph, labels(parse(text(play)), "buyer"));
      Matching again = Play.greedy(graph, play.order(), drawn).matching();
      assertThat(IntStream.range(0, graph.buyers()))
          .allMatch(buyer -> again.itemOf(buyer) == play.matching().itemOf(buyer));
      assertThat(IntStream.range(0, play.sold()))
          .map(turn -> play.order().rankOf(again.itemOf(drawn.buyerAt(turn))))
          .isSorted();
    }
  }

  @Test
  void twinsAreDrawnAsKindsWithCountsAndPlaces() throws Exception {
    int[] three = {0, 1, 2};
    Graph graph = Graph.of("twins", 4, new int[][] {three, three, {3}, {3}});
    Play play = Play.greedy(graph, Order.of(1, 3, 0, 2), Arrivals.of(0, 1, 2, 3));
    Element svg = parse(text(play));
    assertThat(labels(svg, "item"))
        .containsExactly("v2 ×3, 1 unsold; places 1, 3, 4", "v4 place 2");
    assertThat(labels(svg, "buyer")).containsExactly("u1 ×2", "u3 ×2, 1 left out");
    assertThat(classed(svg, "text", "count")).map(Element::getTextContent).containsExactly("2");
    assertThat(child(classed(svg, "g", "item").get(0), "title").getTextContent())
        .isEqualTo("v2, v1, v3");
  }

  @Test
  void aLargeFigureSaysWhatItLeavesOut() throws Exception {
    Play play = randomPlay(Families.cycle(1000));
    Element longOne = parse(text(play));
    assertThat(labels(longOne, "item"))
        .isEqualTo(play.order().labels(play.graph()).subList(600, 1000));
    assertThat(longOne.getTextContent())
        .contains("Not drawn: 600 early items of 1,000.")
        .contains(
            "Not drawn: " + (1000 - labels(longOne, "buyer").size()) + " of the 1,000 buyers.");

    Graph crown = Graph.of("crown", 50, 50, (buyer, item) -> buyer != item);
    // Each buyer takes the item before her own, and the last finds only her own left.
    int[] buyers = IntStream.range(0, 50).map(turn -> turn < 49 ? (turn + 1) % 49 : 49).toArray();
    Element dense = parse(text(Play.greedy(crown, Order.asListed(50), Arrivals.of(buyers))));
    assertThat(drawnEdges(dense, "takes")).hasSize(49);
    assertThat(drawnEdges(dense, "wants")).hasSize(49).allMatch(edge -> edge.endsWith("v50"));
    assertThat(dense.getTextContent())
        .contains("Not drawn: 2,401 thin lines, those to sold items.");
  }

  @Test
  void numberedLabelsGetTheirSubscript() throws Exception {
    Graph graph = Families.cycle(4);
    graph = graph.withLabels(graph.buyerLabels(), List.of("v_1", "x_{12}", "v3", "A4"));
    String svg = text(randomPlay(graph));
    assertThat(labels(parse(svg), "item")).containsOnly("v1", "x12", "v3", "A4");
    assertThat(svg).contains("dy=\"3\">12<", ">A4</text>");
  }

  private static List<Graph> withoutTwins() {
    List<Graph> graphs = new ArrayList<>(TestGraphs.mixedList(90, 9));
    graphs.add(Families.cycle(70));
    graphs.removeIf(graph -> new Scene(randomPlay(graph)).hasTwins());
    assertThat(graphs).hasSizeGreaterThan(20);
    return graphs;
  }

  @Test
  void labelsStayTextAndTheFileStaysWellFormed() throws Exception {
    List<String> items = List.of("</svg><script>", "a\"b&amp;", "50%s_x", "]]>=1+1");
    List<String> buyers = List.of("bell\007", "half\ud800", "no\uffff");
    Graph graph = Graph.of("<g>", 3, 4, (u, v) -> u != v).withLabels(buyers, items);
    Element svg = parse(text(randomPlay(graph)));
    assertThat(labels(svg, "item")).hasSameElementsAs(items);
    assertThat(labels(svg, "buyer")).containsOnly("bell\\x07", "half", "no");
    assertThat(child(svg, "title").getTextContent()).isEqualTo("<g>: 3 of 4 items sold");
    assertThat(child(svg, "desc").getTextContent()).isEqualTo("<caption>");
  }

  @Test
  void aVeryLongLabelLosesItsMiddleButKeepsItsTooltip() throws Exception {
    String label = "first " + "😀".repeat(500) + " last";
    Graph graph = Families.complete(1, 1).withLabels(List.of("u"), List.of(label));
    Element item = classed(parse(text(randomPlay(graph))), "g", "item").get(0);
    assertThat(child(item, "text").getTextContent()).matches("first (😀){18}…(😀){18} last");
    assertThat(child(item, "title").getTextContent()).isEqualTo(label);
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    Play play = randomPlay(Families.plane(2));
    String usual = text(play);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(text(play)).isEqualTo(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  static Play randomPlay(Graph graph) {
    var random = new SplittableRandom(graph.edges());
    Arrivals arrivals = Arrivals.of(Order.random(graph.buyers(), random).toArray());
    return Play.greedy(graph, Order.random(graph.items(), random), arrivals);
  }

  private static List<String> edges(Graph graph, Graph.Wants chosen) {
    List<String> edges = new ArrayList<>();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item = 0; item < graph.items(); item++) {
        if (chosen.test(buyer, item)) {
          edges.add(graph.buyerLabels().get(buyer) + graph.itemLabels().get(item));
        }
      }
    }
    return edges;
  }

  /** Reads the edges as a person would, from the vertices at which the lines end. */
  private static List<String> drawnEdges(Element svg, String kind) {
    Map<List<Long>, String> labelAt = new HashMap<>();
    for (Element buyer : classed(svg, "g", "buyer")) {
      Element mark = child(buyer, "circle");
      labelAt.put(point(mark.getAttribute("cx") + " " + mark.getAttribute("cy"), 0), label(buyer));
    }
    for (Element item : classed(svg, "g", "item")) {
      Element mark = child(item, "rect");
      labelAt.put(point(mark.getAttribute("x") + " " + mark.getAttribute("y"), 6.5), label(item));
    }
    List<String> edges = new ArrayList<>();
    for (Element path : classed(svg, "path", kind)) {
      String[] ends = path.getAttribute("d").split("[ML]", -1);
      for (int i = 1; i < ends.length; i += 2) {
        edges.add(labelAt.get(point(ends[i], 0)) + labelAt.get(point(ends[i + 1], 0)));
      }
    }
    return edges;
  }

  private static List<Long> point(String coordinates, double shift) {
    return List.of(coordinates.split(" ")).stream()
        .map(value -> Math.round(10 * (Double.parseDouble(value) + shift)))
        .toList();
  }

  private static List<String> labels(Element svg, String kind) {
    return classed(svg, "g", kind).stream().map(GameFigureTest::label).toList();
  }

  private static String label(Element vertex) {
    return child(vertex, "text").getTextContent();
  }

  private static Element child(Element parent, String tag) {
    return (Element) parent.getElementsByTagName(tag).item(0);
  }

  private static List<Element> classed(Element svg, String tag, String kind) {
    NodeList all = svg.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .filter(element -> element.getAttribute("class").startsWith(kind))
        .toList();
  }

  private static String text(Play play) throws Exception {
    var out = new StringWriter();
    GameFigure.write(play, List.of("<caption>"), out);
    return out.toString();
  }

  private static Element parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
        .getDocumentElement();
  }
}
