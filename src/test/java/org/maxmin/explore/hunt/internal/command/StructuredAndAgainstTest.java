package org.maxmin.explore.hunt.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.certificate.Checker;
import org.maxmin.cli.Run;
import org.maxmin.explore.internal.CanonicalForm;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.io.Graph6;
import org.maxmin.io.GraphReader;
import org.maxmin.testing.Programs;

class StructuredAndAgainstTest {
  @TempDir Path folder;

  @Test
  void aStructuredHuntFindsTheQuarticRecordAndCertifiesIt() {
    JsonNode find =
        hunt("--method structured --size 12 --below 5/7 --regular 4 --out", folder).json();
    BitGraph built = new CanonicalForm(BitGraph.of(Families.inclusion(5, 1, 2))).graph();
    assertThat(find.get("rho").asText()).isEqualTo("7/10");
    assertThat(find.get("canonical").asText()).isEqualTo(Graph6.encode(built.toGraph("")));
    assertThat(find.get("groupOrder").asInt()).isEqualTo(3840);
    assertThat(Checker.verify(Path.of(find.get("certificate").asText())).upper()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"5,13/17,19/25", "6,8/11,5/7"})
  void aStructuredHuntMatchesTheOtherRecordsAsTheDocsSay(int degree, String below, String rho) {
    JsonNode find =
        hunt("--method structured --size 30 --regular " + degree + " --below " + below).json();
    assertThat(find.get("rho").asText()).isEqualTo(rho);
    assertThat(find.get("graphs").asInt()).isLessThan(5000);
  }

  @ParameterizedTest
  @CsvSource({"--method structured", "--against paper"})
  void aStoppedHuntKnowsNothing(String flags) {
    Run run = hunt(flags + " --size 12 --below 2/3 --time-limit 0");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("unknown");
  }

  @Test
  void thePapersOrderSellsFiveOfNineOnASavedGraphUnderTheSavedArrivals() throws IOException {
    JsonNode find = hunt("--against paper --size 9 --below 4/7 --out", folder).json();
    Path file = Path.of(find.get("file").asText());
    Graph graph = GraphReader.read(file);
    assertThat(graph).isEqualTo(Graph6.decode(find.get("graph6").asText()));
    assertThat(Matching.maximum(graph).size()).isEqualTo(9).isEqualTo(graph.buyers());
    assertThat(find.get("achieved").asInt()).isEqualTo(5);
    JsonNode again = Run.of("evaluate", file, "--heuristic", "paper", "--json").json();
    assertThat(again.get("order")).isEqualTo(find.get("order"));
    String order = Files.readString(Path.of(find.get("orderFile").asText())).strip();
    String arrivals = Files.readString(Path.of(find.get("arrivalsFile").asText())).strip();
    Run replay = Run.of("evaluate", file, "--order", order, "--arrivals", arrivals, "--json");
    assertThat(replay.json().get("sold").asInt()).isEqualTo(5);
  }

  @Test
  void withNoGoalItGoesDownToHalfAndShrinksToAPath() {
    Run run = hunt("--against random --size 12");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("ratio").asText()).isEqualTo("1/2");
    assertThat(run.json().get("size").asInt()).isEqualTo(2);
    assertThat(hunt("--against random --size 12 --below 1/2").json().get("status").asText())
        .isEqualTo("none");
  }

  @Test
  void theClassHoldsThroughWalkingAndShrinking() {
    JsonNode find = hunt("--against lowest-degree --size 8 --below 3/4 --regular 3").json();
    Graph graph = Graph6.decode(find.get("graph6").asText());
    assertThat(graph.edges()).isEqualTo(3 * graph.items());
  }

  @Test
  void aCommandIsHuntedUnderItsNameAndItsFaultsFail() {
    String python = Programs.require("python3");
    String script =
        python
            + " -uc 'import sys, json\nfor line in sys.stdin:"
            + " print(json.dumps({\"order\": json.loads(line)[\"items\"], %s}))'";
    Run fair = hunt("--against mine --size 4 --command", script.formatted(""));
    assertThat(fair.json().get("heuristic").asText()).isEqualTo("mine");
    assertThat(fair.json().get("ratio").asText()).isEqualTo("1/2");
    Run boast = hunt("--size 2 --against --command", script.formatted("\"guarantee\": 2"));
    assertThat(boast.exit()).isEqualTo(1);
    Run crash = hunt("--size 2 --command", "exit 7");
    assertThat(crash.exit()).isEqualTo(1);
    assertThat(crash.err()).contains("command on C");
  }

  @ParameterizedTest
  @CsvSource({
    "--against nobody, no heuristic is called 'nobody'",
    "--against paper --method anneal, does not go with --against",
    "--against paper --sat-solver cadical, is for --method sat",
    "--method structured --twins 2, is for --method anneal"
  })
  void idleFlagsAreRefused(String flags, String message) {
    Run run = hunt("--size 5 " + flags);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  private static Run hunt(String words, Object... more) {
    List<Object> all = new ArrayList<>(List.of(("hunt --json --threads 1 " + words).split(" ")));
    all.addAll(List.of(more));
    return Run.of(all.toArray());
  }
}
