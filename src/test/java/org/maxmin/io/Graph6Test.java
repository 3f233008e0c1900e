package org.maxmin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.graph.Graph;
import org.maxmin.testing.Programs;
import org.maxmin.testing.TestGraphs;

class Graph6Test {
  @TempDir Path folder;

  private static String nauty(String name, Object... arguments) {
    return Programs.run(Programs.require("nauty-" + name, name), "-q", List.of(arguments)).out();
  }

  /** Sizes around the long size field, and the powers of two at which sparse6 pads specially. */
  private static List<Graph> graphs() {
    List<Graph> graphs = new ArrayList<>(TestGraphs.all(3));
    graphs.addAll(TestGraphs.mixedList(400, 9));
    for (int size : new int[] {31, 32, 33, 64, 100}) {
      graphs.add(TestGraphs.nearRegular(size, size, 3));
    }
    for (int item = 0; item < 8; item++) {
      int last = item;
      graphs.add(Graph.of("", 8, 8, (u, v) -> u <= last && v == 6));
      graphs.add(Graph.of("", 4, 4, (u, v) -> u * 3 + v <= last && v < 3));
    }
    return graphs;
  }

  @Test
  void nautySeesTheEdgesThatWeWrite() throws IOException {
    List<Graph> graphs = graphs();
    Path file = Files.write(folder.resolve("a.g6"), graphs.stream().map(Graph6::encode).toList());
    StringBuilder expected = new StringBuilder();
    for (Graph graph : graphs) {
      expected.append(" ").append(graph.buyers() + graph.items()).append(" ").append(graph.edges());
      for (int buyer = 0; buyer < graph.buyers(); buyer++) {
        for (int item : graph.itemsOf(buyer)) {
          expected.append(" ").append(buyer).append(" ").append(graph.buyers() + item);
        }
      }
    }
    assertThat(nauty("listg", "-e", file)).isEqualToNormalizingWhitespace(expected.toString());
  }

  @Test
  void ourSparse6IsNautysAndWeReadIt() throws IOException {
    List<Graph> graphs = graphs();
    Path file = Files.write(folder.resolve("a.g6"), graphs.stream().map(Graph6::encode).toList());
    List<String> theirs = nauty("copyg", "-s", file).lines().toList();
    assertThat(graphs.stream().map(graph -> GraphWriter.text(graph, Format.SPARSE6).strip()))
        .containsExactlyElementsOf(theirs);
    for (int i = 0; i < graphs.size(); i++) {
      assertThat(Graph6.decode(theirs.get(i), graphs.get(i).buyers())).isEqualTo(graphs.get(i));
    }
  }

  @Test
  void theLongestSizeFieldAgreesWithNauty() {
    Graph path = Graph6.decode(nauty("genspecialg", "-s", "-p300000"));
    assertThat(List.of(path.buyers(), path.items(), path.edges()))
        .containsExactly(150_000, 150_000, 299_999);
    assertThat(Graph6.decode(GraphWriter.text(path, Format.SPARSE6).strip())).isEqualTo(path);
  }

  @Test
  void everyGraphFromGenbgIsReadWithItsFirstClassAsBuyers() {
    String lines = nauty("genbg", "4", "4");
    List<Graph> graphs = Reading.of(lines).graphs();
    assertThat(graphs).hasSize(317).allMatch(graph -> graph.buyers() == 4);
    assertThat(graphs.stream().map(Graph6::encode))
        .containsExactlyElementsOf(lines.lines().toList());
  }

  @Test
  void graphsAreNamedByTheirLinesOnlyWhenThereAreSeveral() {
    assertThat(Reading.of("EEh_\r\n\r\nEEh_\r\n").graphs())
        .extracting(Graph::name)
        .containsExactly("file:1", "file:3");
    assertThat(Reading.of("EEh_\n").graphs()).extracting(Graph::name).containsExactly("file");
  }

  @Test
  void anEndlessStreamIsReadOnlyAsFarAsItIsWanted() {
    InputStream endless =
        new InputStream() {
          private int position;

          @Override
          public int read() {
            return "EEh_\n".charAt(position++ % 5);
          }
        };
    List<Graph6Line> lines = new ArrayList<>();
    GraphReader.forEach(
        endless,
        "pipe",
        ReadOptions.defaults(),
        graph -> false,
        line -> lines.add(line) && lines.size() < 5000);
    assertThat(lines).hasSize(5000);
    assertThat(lines.get(4999).decode().name()).isEqualTo("pipe:5000");
  }
}
