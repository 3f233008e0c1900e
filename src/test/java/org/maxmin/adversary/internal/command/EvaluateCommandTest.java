package org.maxmin.adversary.internal.command;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.cli.Run;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.LabelList;
import org.maxmin.internal.text.TextReport;

class EvaluateCommandTest {
  private static final String HEXAGON = "instances/hexagon.mtx";
  private static final String CAFE = "ann: tea cake\nbob: tea\n";

  @Test
  void aReplayRefusesTheFlagsOfASearch() {
    Run run =
        Run.withInput("a: x\n", "evaluate", "-", "--order", "x", "--arrivals", "a", "--seed", 1);
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("--seed has no effect");
  }

  @Test
  void theWorstArrivalsReplayToTheSameGame() {
    Run run = Run.withInput(CAFE, "evaluate", "-", "--order", "tea, cake");
    assertThat(run.out().lines())
        .contains("worst case  1 sold, ratio 1/2", "arrivals    ann,bob", "unsold      cake");
    assertThat(replay("ann,bob").get("sold").asInt()).isEqualTo(1);
    assertThat(replay("bob,ann").get("sold").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v3 v1 v2",
        "v3, v1, v2,",
        "v3;v1;v2",
        "[\"v3\",\"v\\u0031\",\"v2\"]",
        "['v3', 'v1', 'v2']",
        "c('v3','v1','v2')",
        "(3, 1, 2)",
        "3 1 2"
      })
  void anOrderMayBeTypedInManyWays(String order) {
    assertThat(Run.of("evaluate", HEXAGON, "--order", order).out()).contains("v3,v1,v2");
  }

  @Test
  void aLabelIsNeverTakenForANumberOrAFlag() {
    assertThat(Run.withInput("a: v1 1\n", "evaluate", "-", "--order=1,v1").out()).contains("1,v1");
    assertThat(Run.withInput("a: v1 v2 1\n", "evaluate", "-", "--order=1,2,v1").err())
        .contains("'2' is no item");
    assertThat(Run.withInput("a: -h x\n", "evaluate", "-", "--order=-h,x").out()).contains("-h,x");
    assertThat(Run.of("evaluate", HEXAGON, "--order=0 1 2").err())
        .contains("'0' is no item", "as in: v1,v2,v3");
    assertThat(Run.of("evaluate", HEXAGON, "--order").err()).contains("--order takes one list");
  }

  @Test
  void listsComeFromFilesInEveryForm(@TempDir Path folder) throws IOException {
    String json = Run.of("evaluate", HEXAGON, "--order=v3,v1,v2", "--json").out();
    Path game = Files.writeString(folder.resolve("game.json"), json);
    Path file = folder.resolve("order.txt");
    for (byte[] bytes :
        List.of(
            "v3,v1,v2".getBytes(UTF_8),
            "\uFEFFv3\r\n\"v1\"\r\n\r\nv2\r\n".getBytes(UTF_8),
            "\uFEFFv3\nv1\nv2\n".getBytes(UTF_16LE),
            json.getBytes(UTF_8))) {
      Files.write(file, bytes);
      assertThat(Run.of("evaluate", HEXAGON, "--order-file", file, "--json").out()).isEqualTo(json);
    }
    Run replay =
        Run.withInput(
            "v3 , v1, v2", "evaluate", HEXAGON, "--order-file=-", "--arrivals-file", game);
    assertThat(replay.out()).contains("replayed    2 sold");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v1,v2 | --order-file=- | input: the order must list every item once
          {"a":1} | --order-file=- | input: the JSON has no list "order"
          {"order":[ | --order-file=- | input: expected one whole JSON object
          v1,v2,v3 | --order-file=- --arrivals-file=- | only one of the graph, the order
          v1,v2,v3 | --order-file=- --order=v1 | give --order or --order-file, not both
          v1,v2,v3 | --order-file=nowhere.txt | nowhere.txt: cannot read: no such file
          """)
  void aFaultyListIsRefusedByItsName(String input, String flags, String message) {
    Run run = Run.withInput(input, (Object[]) ("evaluate " + HEXAGON + " " + flags).split(" "));
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(message);
  }

  private static JsonNode replay(String arrivals) {
    return Run.withInput(
            CAFE, "evaluate", "-", "--order=tea,cake", "--arrivals", arrivals, "--json")
        .json();
  }

  @Test
  void printedLabelsCanBeTypedBackIn() {
    List<String> labels = List.of("salt, coarse", "5\" nail", " padded ", "茶", "a b", "#1");
    assertThat(LabelList.parse("--order", TextReport.labels(labels), labels, "item"))
        .isEqualTo(labels);
  }

  @Test
  void aHeuristicsOrderIsShownWithItsGuaranteeAndDrawn(@TempDir Path folder) {
    Path svg = folder.resolve("game.svg");
    JsonNode json = Run.of("evaluate", HEXAGON, "--heuristic=paper", "--svg", svg, "--json").json();
    assertThat(List.of("guarantee", "lower", "upper"))
        .allMatch(field -> json.get(field).asInt() == 2);
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(svg).content().contains("Worst case: 2 sold");
  }

  @Test
  void aBrokenGuaranteeIsAFailedCheckShownWithItsArrivals() {
    String boast = "echo '{\"order\": [\"v1\", \"v2\", \"v3\"], \"guarantee\": 3}'";
    Run run = Run.of("evaluate", HEXAGON, "--command", boast);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("arrivals", "unsold      v3");
  }

  @Test
  void aTimeLimitLeavesTrueBoundsAndNoRatio() {
    String graph = "instances/cubic-36.mtx";
    int exact =
        Run.of("evaluate", graph, "--heuristic=paper", "--json").json().get("lower").asInt();
    Run run = Run.of("evaluate", graph, "--heuristic=paper", "--time-limit=0", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(exact).isBetween(run.json().get("lower").asInt(), run.json().get("upper").asInt());
    assertThat(run.json().get("ratio").isNull()).isEqualTo(run.out().contains("\"bounds\""));
  }

  @Test
  void theMeanOfRandomOrdersIsExactOnASmallGraphAndSampledOnRequest() {
    assertThat(Run.withInput(CAFE, "evaluate", "-", "--random").out())
        .contains("mean sold   3/2 = 1.5000", "mean ratio  3/4");
    JsonNode sampled =
        Run.withInput(CAFE, "evaluate", "-", "--random", "--samples=400", "--json").json();
    assertThat(sampled.get("status").asText()).isEqualTo("sampled");
    assertThat(sampled.get("low").asDouble()).isBetween(1.35, 1.5);
    assertThat(sampled.get("high").asDouble()).isBetween(1.5, 1.65);
  }

  @Test
  void randomOrdersWithoutAnyTimeGiveNoEstimate() {
    Run run = Run.of("evaluate", "instances/plane-3.mtx", "--random", "--time-limit=0");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("7.0000 to 13.0000, as for any order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --json | give one of
          --order=v1,v2,v3 --random | give one of
          --order=v1,v2 | v3' is missing
          --order=v1,v2,v2 | v2' is repeated
          --order=v1,v2,v9 | v9' is no item
          --order=v1,"v2 | a quote is misplaced
          --order=v1,v2,v3 --arrivals=u1 | the arrivals must list every buyer
          --order=v1,v2,v3 --samples=50 | --samples is for --random
          --random --samples=2 | at least 30
          --random --arrivals=u1,u2,u3 | no one game
          """)
  void badUsageExitsTwoWithTheCause(String flags, String cause) {
    Run run = Run.of((Object[]) ("evaluate " + HEXAGON + " " + flags).split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
