package org.maxmin.regress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.io.GraphReader;

class BaselineTest {
  private static final Path SAMPLE = Path.of("src/test/resources/regress/baseline-1.jsonl");

  @TempDir Path folder;

  @Test
  void aStoredBaselineStillKnowsItsGraphs() {
    Baseline baseline = Baseline.read(SAMPLE);
    assertThat(baseline.entry(Baseline.idOf(Families.cycle(3)), "paper"))
        .hasValue(new Baseline.Entry("hexagon", new Range(2, 2), 2, OptionalInt.of(2)));
    assertThat(RandomSuite.of(4, 6, 0).map(Baseline::idOf))
        .allMatch(id -> baseline.entry(id, "random").orElseThrow().guarantee().isEmpty());
  }

  @Test
  void readingAndWritingChangeNothingEvenAfterWindowsOrGzip() throws IOException {
    String windows = "\ufeff" + Files.readString(SAMPLE).replace("\n", "\r\n") + "\r\n";
    Baseline.read(Files.writeString(folder.resolve("a"), windows)).write(folder.resolve("b.gz"));
    Baseline.read(folder.resolve("b.gz")).write(folder.resolve("c"));
    assertThat(folder.resolve("c")).hasSameTextualContentAs(SAMPLE);
  }

  @Test
  void aBaselineWithBoundsOpensAndIsWrittenAgainAsItWas() {
    Path sample = SAMPLE.resolveSibling("baseline-2.jsonl");
    Baseline baseline = Baseline.read(sample);
    assertThat(
            baseline.entry(
                Baseline.idOf(GraphReader.read(Path.of("instances/plane-7.mtx"))), "paper"))
        .hasValueSatisfying(entry -> assertThat(entry.optimum().exact()).isFalse());
    baseline.write(folder.resolve("again"));
    assertThat(folder.resolve("again")).hasSameTextualContentAs(sample);
  }

  @Test
  void theIdIgnoresNamesAndLabelsButNoEdgeOrVertex() {
    Graph graph = Graph.of("g", 2, new int[][] {{0, 1}, {0}});
    String id = Baseline.idOf(graph);
    assertThat(Baseline.idOf(graph.withName("h").withLabels(List.of("a", "b"), List.of("c", "d"))))
        .isEqualTo(id);
    assertThat(Baseline.idOf(Graph.of("g", 2, new int[][] {{0, 1}, {1}}))).isNotEqualTo(id);
    assertThat(Baseline.idOf(Graph.of("g", 3, new int[][] {{0, 1}, {0}}))).isNotEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (?s).* | '' | :1: is no baseline
          "format":1 | "format":3 | :1: has baseline format 3
          "optimum":\\d+ | "optimum":[3,2] | :2: bounds on "optimum" must be
          "graphs":5 | "graphs":6 | announces 6 graphs, but there are 5
          "optimum":\\d+ | "optimum":"x" | :2: "optimum" must be a whole number
          "achieved" | "sold" | :2: a graph needs
          \\{"id" | <<<<<<< | :2: is no line of a baseline
          "id":"\\w+" | "id":"same" | :3: the graph "same" is listed twice
          """)
  void aDamagedFileIsRefusedWithItsLine(String from, String to, String cause) throws IOException {
    Path file =
        Files.writeString(folder.resolve("b"), Files.readString(SAMPLE).replaceAll(from, to));
    assertThatThrownBy(() -> Baseline.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
