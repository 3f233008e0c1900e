package org.maxmin.heuristic.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.cli.Run;
import org.maxmin.heuristic.Heuristics;

class OrderCommandTest {
  private static final String FANO = "instances/fano.mtx";

  @Test
  void theDefaultIsTheBestOfThePapersFourOrders() {
    JsonNode json = Run.of("order", FANO, "--json").json();
    assertThat(json.get("order")).hasSize(7);
    assertThat(json.get("lemmas")).hasSize(4);
    assertThat(json.get("guarantee").asInt())
        .isBetween(4, 5)
        .isEqualTo(json.get("lemmas").valueStream().mapToInt(JsonNode::asInt).max().orElseThrow());
    String lemma = "lemma-" + json.get("lemma").asText();
    assertThat(Run.of("order", FANO, "--heuristic", lemma, "--json").json().get("order"))
        .isEqualTo(json.get("order"));
  }

  @Test
  void aHeuristicWithoutAGuaranteeSaysSo() {
    assertThat(Run.of("order", FANO, "--heuristic", "random").out()).contains("guarantee   none");
    assertThat(Run.of("order", FANO, "--heuristic", "random", "--json").out())
        .contains("\"guarantee\":null");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 9, 10, 99, 1000})
  void pricesRiseAlongTheOrderStrictlyBetweenZeroAndOne(int items) {
    String graph = Run.of("generate", "planted", items, items).out();
    JsonNode json = Run.withInput(graph, "order", "-", "--prices", "--json").json();
    List<Double> prices =
        json.get("order")
            .valueStream()
            .map(v -> json.get("prices").get(v.asText()).asDouble())
            .toList();
    assertThat(prices)
        .hasSize(items)
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(p -> 0 < p && p < 1);
  }

  @Test
  void theTraceListsEachRoundAndTheOrderIsTheBestOfThem() {
    String graph = Run.of("generate", "doubling", 3).out();
    JsonNode json =
        Run.withInput(graph, "order", "-", "--heuristic=upgrade", "--trace", "--json").json();
    List<Integer> sold = json.get("trace").valueStream().map(r -> r.get("sold").asInt()).toList();
    assertThat(sold).startsWith(4).contains(json.get("guarantee").asInt());
    assertThat(sold).allMatch(count -> count <= json.get("guarantee").asInt());
  }

  @Test
  void aSearchThatIsStoppedKeepsItsBestOrder() {
    Run run = Run.of("order", FANO, "--heuristic=local-search", "--time-limit=0", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("order")).hasSize(7);
  }

  @Test
  void aProgramThatFailsIsAFailedCheck() {
    Run run = Run.of("order", FANO, "--command", "exit 4");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("command: exited with code 4");
  }

  @Test
  void theHelpNamesEveryBuiltInHeuristic() {
    String help = Run.of("order", "--help").out().replaceAll("\\s", "");
    assertThat(Heuristics.all()).allMatch(heuristic -> help.contains(heuristic.name() + ","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --trace | --trace is for
          --heuristic=finest | no heuristic is called
          --heuristic=paper,blocks | choose one heuristic
          --name=mine | needs a --command
          --answer-time=3 | is for --jar and --command
          --jar=missing.jar | no such file
          """)
  void aFlagThatCannotBeHonouredIsRefused(String flag, String cause) {
    Run run = Run.of("order", FANO, flag);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
