package org.maxmin.regress.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.cli.Run;
import org.maxmin.game.Fraction;
import org.maxmin.testing.Programs;

/** Shares of the optimum and of ν: shown, saved, demanded, and known only by bounds. */
class SharesTest {
  /** The paper's order sells 10 here, the best one 12, and ν is 14. */
  private static final String CUBIC = "instances/cubic-14.mtx";

  @TempDir Path folder;

  @Test
  void aCaseHasBothSharesAndTheSizeOfItsGraph() {
    Run run = regress(CUBIC, "instances/hexagon.mtx", "--heuristic=paper");
    assertThat(run.out())
        .contains("\"buyers\":14,\"items\":14,\"edges\":42,\"maxMatching\":14")
        .contains("\"share\":\"5/6\",\"ratio\":\"5/7\"")
        .contains("\"worstShare\":\"5/6\",\"worstRatio\":\"2/3\"");
  }

  @ParameterizedTest
  @CsvSource({
    "--min-share=5/6,0",
    "--min-share=0.84,1",
    "--min-ratio=5/7,0",
    "--min-ratio=.72,1",
    "--min-ratio=75,2",
    "--min-share=most,2"
  })
  void aThresholdFailsOnlyWhatIsBelowIt(String flag, int exit) {
    Run run = regress(CUBIC, "--heuristic=paper", flag);
    assertThat(run.exit()).isEqualTo(exit);
    if (exit == 1) {
      JsonNode shrunk = run.json().get("witnesses").get(1);
      assertThat(shrunk.get("verdict").asText()).isEqualTo("below-threshold");
      assertThat(shrunk.get("graph").get("edges").asInt()).isLessThan(42);
      assertThat(share(shrunk, flag.substring(6, 11)).toDouble())
          .isLessThan(Double.parseDouble(flag.substring(12)));
    }
  }

  @Test
  void theWorstGraphsAreSavedAndGiveTheirSharesAgain() {
    Run run = regress("--random=30", "--heuristic=paper,blocks", "--save-worst", folder);
    assertThat(run.jsonLines().get(0).has("order")).isFalse();
    assertThat(run.json().get("worst")).hasSize(4);
    for (JsonNode worst : run.json().get("worst")) {
      String by = worst.get("by").asText();
      JsonNode heuristic = worst.get("heuristic");
      Fraction least =
          run.jsonLines().stream()
              .filter(line -> heuristic.equals(line.get("heuristic")))
              .map(line -> share(line, by))
              .min(Fraction::compareTo)
              .orElseThrow();
      Run again = regress(worst.get("file").asText(), "--heuristic", heuristic.asText());
      assertThat(share(again.jsonLines().get(0), by)).isEqualTo(least);
    }
  }

  @Test
  void boundsStandInForAnOptimumOnlyOnRequestAndOnlyWhereTheySettleTheChecks() {
    String asGiven = Programs.require("python3") + " src/examples/as_given.py";
    Path baseline = folder.resolve("baseline.jsonl");
    List<Object> hard =
        List.of("instances/plane-7.mtx", "--case-time-limit=50ms", "--command", asGiven);
    assertThat(regress(hard).err()).contains("--accept-bounds");
    assertThat(regress(hard, "--accept-bounds", "--min-share=1").exit()).isIn(1, 3);
    Run run = regress(hard, "--accept-bounds", "--baseline", baseline, "--update");
    assertThat(run.exit()).isZero();
    JsonNode found = run.jsonLines().get(0);
    assertThat(found.get("optimum").isNull() && found.get("share").isNull()).isTrue();
    assertThat(found.fieldNames())
        .toIterable()
        .contains("optimumBounds", "gapBounds", "shareBounds");
    assertThat(baseline).content().contains("\"format\":2", "\"optimum\":[");
  }

  private static Fraction share(JsonNode line, String field) {
    return Fraction.parse(line.get(field).asText());
  }

  private Run regress(Object... flags) {
    List<Object> words = new ArrayList<>(List.of("regress", "--json", "--witnesses", folder));
    for (Object flag : flags) {
      words.addAll(flag instanceof List<?> list ? list : List.of(flag));
    }
    return Run.of(words.toArray());
  }
}
