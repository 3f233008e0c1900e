package org.maxmin.explore.census.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.certificate.Checker;
import org.maxmin.cli.Run;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.io.Graph6;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Programs;
import org.maxmin.testing.TestGraphs;

class CensusCommandTest {
  private static final String HEXAGON = Graph6.encode(Families.cycle(3));

  @TempDir Path folder;

  /** The row for 7 a side takes a minute, and is left to the command in docs/records.md. */
  @Test
  void reproducesTheReferenceCounts() throws IOException {
    Programs.require("nauty-genbg", "genbg");
    List<String> rows =
        Files.readAllLines(Path.of("src/test/resources/org/maxmin/explore/census.tsv"));
    assertThat(rows).hasSize(11);
    for (String line : rows.stream().skip(1).filter(row -> !row.startsWith("7 7")).toList()) {
      String[] row = line.split("\t");
      JsonNode result = Run.of("census", "--genbg", row[0], "--shards", 2, "--json").json();
      assertThat(result.get("graphs").asText()).isEqualTo(row[1]);
      assertThat(result.get("solved").asText()).isEqualTo(row[2]);
      assertThat(histogram(result).replaceAll("\\d+/", "")).isEqualTo(row[3]);
    }
  }

  @Test
  void aStreamOfUnequalSidesMatchesBruteForceOnAnyNumberOfThreads() {
    List<Graph> graphs =
        TestGraphs.mixedList(900, 5).stream().filter(g -> g.buyers() == 4).toList();
    Map<String, Integer> expected = new TreeMap<>();
    for (Graph graph : graphs) {
      expected.merge(
          Matching.maximum(graph).size() + "/" + BruteForce.value(graph), 1, Integer::sum);
    }
    String lines = graphs.stream().map(g -> Graph6.encode(g) + "\n").collect(Collectors.joining());
    JsonNode one = stream(lines.repeat(20), "--imperfect", "--buyers", 4, "--threads", 1).json();
    JsonNode many = stream(lines.repeat(20), "--imperfect", "--buyers", 4, "--threads", 3).json();
    assertThat(histogram(one))
        .isEqualTo(
            expected.entrySet().stream()
                .map(cell -> cell.getKey() + ":" + 20 * cell.getValue())
                .collect(Collectors.joining(" ")))
        .isEqualTo(histogram(many));
    assertThat(many.get("extremal")).isEqualTo(one.get("extremal")).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--connected,3,1,0",
    "--elementary,2,2,0",
    "--hamiltonian,2,2,0",
    "--regular,3,1,0",
    "--regular=2,2,2,0",
    "--below=5/7,2,0,2",
    "--below=2/3,0,0,4"
  })
  void filtersSayWhatTheyLeaveOut(String flag, int solved, int filtered, int notBelow) {
    Graph path = Graph.of("path", 2, new int[][] {{0}, {0, 1}});
    Graph star = Graph.of("star", 2, new int[][] {{0}, {0}});
    String lines =
        List.of(
                Families.cycle(3),
                Families.copies(Families.cycle(3), 2),
                Families.plane(2),
                path,
                star)
            .stream()
            .map(Graph6::encode)
            .collect(Collectors.joining("\n"));
    JsonNode result = stream(lines, flag, "-").json();
    assertThat(List.of("graphs", "skipped", "solved", "filtered", "notBelow"))
        .map(field -> result.get(field).asInt())
        .containsExactly(5, 1, solved, filtered, notBelow);
  }

  @Test
  void aBadLineIsNamedAndFailsTheRunOnlyAtTheEnd() {
    Run run = stream(HEXAGON + "\n" + HEXAGON + "?\n" + HEXAGON + "\nBw\n" + HEXAGON);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("stdin:2: ", "stdin:4: ").hasLineCount(2);
    assertThat(run.json().get("solved").asInt()).isEqualTo(3);
    assertThat(run.json().get("badLines").asInt()).isEqualTo(2);
  }

  @Test
  void filesOfAnyFormatAreCountedAndTheirExtremalGraphsCertified() {
    Run run =
        Run.of(
            "census",
            "instances/fano.mtx",
            "missing.mtx",
            "instances/fano-times-4.mtx",
            "--certificates",
            folder,
            "--check-paper",
            "--json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("missing.mtx: cannot read");
    assertThat(histogram(run.json())).isEqualTo("7/5:1 28/20:1");
    assertThat(run.json().at("/paper/checked").asInt()).isEqualTo(2);
    for (JsonNode graph : run.json().get("extremal")) {
      var claim = Checker.verify(Path.of(graph.get("certificate").asText()));
      assertThat(List.of(claim.lower(), claim.upper())).containsOnly(graph.get("value").asInt());
      assertThat(Graph6.encode(claim.graph())).isEqualTo(graph.get("graph6").asText());
    }
    assertThat(run.json().at("/extremal/0/name").asText()).isEqualTo("fano");
  }

  @Test
  void aLimitInsideAGraphCountsNothingOfIt() {
    Run run = Run.of("census", "instances/tutte-12-cage.mtx", "--time-limit", 0.3, "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("stopped");
    assertThat(run.json().get("graphs").asInt()).isZero();
  }

  @Test
  void neitherCpSatNorSparkIsLoaded() {
    Run run =
        Programs.run(
            Programs.maxmin("-Xlog:class+load"),
            "census",
            "instances/fano.mtx",
            "instances/quartic-22.mtx",
            "--check-paper",
            "--certificates",
            folder);
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains("BatchSearch")
        .doesNotContain("com.google.ortools", "apache.spark");
  }

  @ParameterizedTest
  @CsvSource({
    "--out|x,needs --genbg",
    "--genbg|5,expected genbg's options",
    "--genbg|5 5 file,expected genbg's options",
    "--genbg|-u 5 5,writes no graph6",
    "--genbg|5 5|a.g6,no file",
    "--genbg|5 5|--shard|4,needs I/M",
    "--below|3/2,at most 1",
    "--regular|0,at least 1",
    "--merge|x|--connected,does not go with --merge"
  })
  void badUsageGetsOneMessage(String words, String message) {
    Run run = Run.of((Object[]) ("census|" + words).split("\\|"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  private static Run stream(String lines, Object... flags) {
    List<Object> words = new ArrayList<>(List.of("census", "--json"));
    words.addAll(List.of(flags));
    return Run.withInput(lines, words.toArray());
  }

  private static String histogram(JsonNode result) {
    List<String> cells = new ArrayList<>();
    result
        .get("histogram")
        .forEach(c -> cells.add(c.get("size") + "/" + c.get("value") + ":" + c.get("count")));
    return String.join(" ", cells);
  }
}
