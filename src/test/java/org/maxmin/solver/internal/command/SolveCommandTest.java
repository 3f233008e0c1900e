package org.maxmin.solver.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;

class SolveCommandTest {
  private static final String FANO = "instances/fano.mtx";

  @TempDir Path folder;

  @Test
  void printsTheValueBesideThePapersAlgorithm() {
    Run run = Run.of("solve", FANO);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains("7 buyers, 7 items, 21 edges", "ρ = 5/7", "arrivals", "unsold", "achieves 5")
        .contains("confirmed by CP-SAT");
  }

  @Test
  void jsonHasOneObjectAGraphWithTheFieldsThatScriptsRelyOn() {
    List<JsonNode> lines = Run.of("solve", "instances/hexagon.mtx", FANO, "--json").jsonLines();
    assertThat(lines).extracting(line -> line.get("rho").asText()).containsExactly("2/3", "5/7");
    JsonNode hexagon = lines.get(0);
    assertThat(hexagon.fieldNames())
        .toIterable()
        .contains("format", "graph", "status", "lower", "upper", "rho", "engine", "seconds")
        .contains("order", "arrivals", "unsold", "paper");
    assertThat(hexagon.get("graph").toString())
        .isEqualTo("{\"name\":\"hexagon\",\"buyers\":3,\"items\":3,\"edges\":6,\"maxMatching\":3}");
    assertThat(hexagon.at("/paper/guarantee").asInt()).isEqualTo(2);
    assertThat(hexagon.at("/paper/achieved").asInt()).isEqualTo(2);
    assertThat(hexagon.at("/paper/order")).hasSize(3);
  }

  @Test
  void labelsFromStandardInputSurviveTheCertificate() {
    Path file = folder.resolve("labels.cert");
    String graph = "ann: thé \"50% + cake\"\nbob: thé\n";
    JsonNode solved = Run.withInput(graph, "solve", "-", "--certificate", file, "--json").json();
    assertThat(solved.get("order").toString()).isEqualTo("[\"50% + cake\",\"thé\"]");
    assertThat(Run.of("verify", file, "--json").json().get("order")).isEqualTo(solved.get("order"));
  }

  @Test
  void statsGoToStandardErrorAndIntoTheJson() {
    Run run = Run.of("solve", "instances/quartic-14.mtx", "--stats", "--json");
    assertThat(run.err())
        .contains("nodes", "peakHeapBytes", "seconds.search", "seconds.confirmation");
    assertThat(run.json().at("/stats/peakHeapBytes").asLong()).isPositive();
    assertThat(run.json().at("/stats/seconds/search").isNumber()).isTrue();
    assertThat(Run.of("solve", FANO, "--json").json().has("stats")).isFalse();
  }

  @Test
  void aRuleThatIsSwitchedOffCostsNodesAndChangesNoValue() {
    String graph = "instances/cubic-28.mtx";
    JsonNode with = Run.of("solve", graph, "--engine=search", "--threads=1", "--json").json();
    JsonNode without =
        Run.of("solve", graph, "--engine=search", "--threads=1", "--json", "--without=lemmas")
            .json();
    assertThat(without.get("rho")).isEqualTo(with.get("rho"));
    assertThat(without.get("nodes").asLong()).isGreaterThan(with.get("nodes").asLong());
  }

  @Test
  void aTimeLimitGivesBoundsAndExitsThree() {
    Run run = Run.of("solve", "instances/tutte-12-cage.mtx", "--time-limit", "0.2", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("bounds");
    assertThat(run.json().get("rho").isNull()).isTrue();
    assertThat(run.json().get("order")).hasSize(63);
  }

  @Test
  void withARefinementEngineTheOutputSaysWhoProvedIt() {
    Path file = folder.resolve("fano.cert");
    Run run = Run.of("solve", FANO, "--engine", "sat4j", "--certificate", file);
    assertThat(run.out()).contains("proof by the search", "same value from sat4j, search");
    assertThat(Run.of("verify", file).out()).contains("ρ = 5/7");
  }

  @Test
  void badInputExitsTwoWithOneLine() throws IOException {
    Path empty = Files.writeString(folder.resolve("empty.mtx"), "");
    Path edgeless =
        Files.writeString(
            folder.resolve("none.mtx"),
            "%%MatrixMarket matrix coordinate pattern general\n2 2 0\n");
    refuses("no such file", "solve", folder.resolve("missing.mtx"));
    refuses("empty", "solve", empty);
    refuses("no edges", "solve", edgeless);
    refuses("cannot write", "solve", FANO, "--certificate", folder.resolve("no/folder.cert"));
    refuses("one graph at a time", "solve", FANO, FANO, "--svg", folder.resolve("two.svg"));
    refuses("--threads", "solve", FANO, "--threads", "0");
    refuses("--time-limit", "solve", FANO, "--time-limit", "-1");
    refuses("--lemma-memory", "solve", FANO, "--lemma-memory", "0");
    refuses("there are lemmas, symmetry", "solve", FANO, "--without", "luck");
    refuses("needs --certificate", "solve", FANO, "--certificate-format", "2");
    Path proof = folder.resolve("proof");
    refuses("must be 1 or 2", "solve", FANO, "--certificate", proof, "--certificate-format", "3");
    refuses("this is a file", "solve", FANO, "--checkpoint", empty);
    refuses("is not empty", "solve", FANO, "--checkpoint", folder);
    refuses("one graph at a time", "solve", FANO, FANO, "--checkpoint", proof);
  }

  private static void refuses(String cause, Object... args) {
    Run run = Run.of(args);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }
}
