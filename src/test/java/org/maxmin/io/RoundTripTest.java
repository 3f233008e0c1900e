package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.maxmin.cli.Run;
import org.maxmin.graph.Graph;
import org.maxmin.testing.Programs;
import org.maxmin.testing.TestGraphs;

class RoundTripTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);
  private static final List<String> AWKWARD =
      List.of(
          "</script>",
          "a\"b",
          "50%_x",
          "=1+1",
          "'=1+1",
          "@x",
          "-1",
          "Zoë",
          "茶",
          "a,b",
          "a;b",
          "a: b",
          "a\tb",
          "two\nlines",
          " padded ",
          "#1",
          "% c",
          "a # b",
          "//",
          "a\\",
          "\\n",
          "\\N",
          "&amp;",
          "[1]",
          "{}",
          "0",
          "1",
          "2",
          "x",
          "buyer",
          "item",
          "source",
          "target",
          "u1",
          "v1",
          "graph",
          "--",
          "\"",
          "$x^2$",
          "Total",
          "weight");

  private static final Graph NAMED =
      Graph.of("named", 2, new int[][] {{0, 1}, {0}})
          .withLabels(List.of("</script>", "a\"b\\"), List.of("50%_x", "=1+1"));

  @TempDir Path folder;

  private static List<Graph> graphs() {
    List<Graph> graphs = new ArrayList<>(TestGraphs.all(2));
    graphs.addAll(TestGraphs.mixedList(SEEDS, 12));
    return graphs;
  }

  private static Graph awkward(Graph graph, Random random) {
    List<String> buyers = new ArrayList<>(AWKWARD);
    List<String> items = new ArrayList<>(AWKWARD);
    Collections.shuffle(buyers, random);
    Collections.shuffle(items, random);
    return graph.withLabels(buyers.subList(0, graph.buyers()), items.subList(0, graph.items()));
  }

  private static Graph again(Graph graph, Format format, ReadOptions options) {
    String text = GraphWriter.text(graph, format);
    Reading reading = Reading.of(text.getBytes(UTF_8), "file", options);
    assertThat(reading.refusal()).as(text).isEmpty();
    return reading.graphs().get(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"MTX", "EDGES", "MATRIX", "ADJACENCY", "JSON", "DOT"})
  void aGraphComesBackTheSame(Format format) {
    for (Graph graph : graphs()) {
      assertThat(again(graph, format, ReadOptions.defaults())).isEqualTo(graph);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MTX", "EDGES", "MATRIX", "ADJACENCY", "JSON", "DOT"})
  void awkwardLabelsComeBackTheSame(Format format) {
    Random random = new Random(2);
    for (Graph plain : graphs()) {
      Graph graph = awkward(plain, random);
      Graph back = again(graph, format, ReadOptions.defaults());
      assertThat(facts(back)).as(GraphWriter.text(graph, format)).isEqualTo(facts(graph));
      // An edge list has no place for the order of the items.
      assertThat(format == Format.EDGES || back.equals(graph)).isTrue();
    }
  }

  private static Set<String> facts(Graph graph) {
    Set<String> facts = new TreeSet<>();
    graph.itemLabels().forEach(item -> facts.add("item " + item));
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      String label = graph.buyerLabels().get(buyer);
      facts.add("buyer " + label);
      for (int item : graph.itemsOf(buyer)) {
        facts.add(label + " wants " + graph.itemLabels().get(item));
      }
    }
    return facts;
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPH6", "SPARSE6"})
  void nautysFormatsNeedOnlyTheNumberOfBuyers(Format format) {
    for (Graph graph : graphs()) {
      ReadOptions options = ReadOptions.defaults();
      boolean even = graph.buyers() == graph.items();
      assertThat(again(graph, format, even ? options : options.withBuyers(graph.buyers())))
          .isEqualTo(graph);
    }
  }

  @Test
  void theStoredSamplesOfOurOwnFormsStillOpenAndAreStillWritten() throws IOException {
    Graph expected = GraphReader.parse(": tea cake pie\nann: tea cake\nZoë: tea\ncy:");
    for (Format format : List.of(Format.JSON, Format.MTX)) {
      Path sample = Path.of("src/test/resources/org/maxmin/io/graph-format-1." + format);
      assertThat(GraphReader.read(sample)).isEqualTo(expected);
      assertThat(GraphWriter.text(expected.withName("cafe"), format))
          .isEqualTo(Files.readString(sample));
    }
  }

  @Test
  void aFileIsGzippedByItsNameAndNamesItsGraph() throws IOException {
    Path file = folder.resolve("market.csv.gz");
    GraphWriter.write(NAMED, Format.EDGES, file);
    assertThat(Files.readAllBytes(file)).startsWith(0x1f, 0x8b);
    assertThat(GraphReader.read(file)).isEqualTo(NAMED).extracting(Graph::name).isEqualTo("market");
  }

  @Test
  void aSpreadsheetIsGivenNoFormula() {
    assertThat(GraphWriter.text(NAMED, Format.EDGES)).contains(",\"'=1+1\"\n");
    assertThat(GraphWriter.text(NAMED, Format.MATRIX)).startsWith(",\"50%_x\",\"'=1+1\"\n");
  }

  @Test
  void texIsGivenNoCommand() {
    assertThat(GraphWriter.text(NAMED, Format.TIKZ))
        .contains("{\\textless{}/script\\textgreater{}}", "{50\\%\\_x}", "{=1+1}")
        .contains("{a\\texttt{\\char34}b\\textbackslash{}}", "\\draw (u2) -- (v1);");
  }

  @Test
  void graphvizShowsEachLabelAsItIs() {
    Path file = folder.resolve("named.dot");
    GraphWriter.write(NAMED, Format.DOT, file);
    Run run = Programs.run(Programs.require("dot"), "-Tsvg", file);
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains(">&lt;/script&gt;<", ">a&quot;b\\<", ">50%_x<", ">=1+1<");
  }
}
