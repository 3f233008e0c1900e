package org.maxmin.explore.census.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.testing.Programs;

class CensusShardsTest {
  @TempDir Path folder;

  @BeforeEach
  void needsGenbg() {
    Programs.require("nauty-genbg", "genbg");
  }

  @Test
  void tasksOfAJobArrayMergeToTheTotalsOfOneRun() {
    for (int task = 0; task < 3; task++) {
      assertThat(census("--shard", task + "/3", "--out", folder.resolve("" + task % 2)).exit())
          .isZero();
    }
    Run merged = Run.of("census", "--merge", folder.resolve("1"), folder.resolve("0"), "--json");
    assertThat(totals(merged)).isEqualTo(totals(census("--shards", 1)));
    assertThat(merged.json().get("graphs").asInt()).isEqualTo(5624);
  }

  @Test
  void mergingRefusesMissingRepeatedForeignAndDamagedShards() throws IOException {
    Path first = folder.resolve("shard-0-of-2.json");
    Path second = folder.resolve("shard-1-of-2.json");
    census("--shard", "0/2", "--out", folder);
    assertMergeRefuses("missing 1 of 2 shards: 1");
    Files.copy(first, second);
    assertMergeRefuses("shard 0 is repeated");
    Files.delete(second);
    census("--shard", "1/2", "--out", folder);
    String text = Files.readString(second);
    for (String[] change :
        new String[][] {
          {"\"5 5\"", "\"-c 5 5\"", "foreign"},
          {"\"connected\":false", "\"connected\":true", "foreign"},
          {"\"nauty\":\"", "\"nauty\":\"older ", "foreign"},
          {"\"shards\":2", "\"shards\":3", "foreign"},
          {"\"format\":1", "\"format\":2", "format 2"},
          {"\"number\":1", "\"number\":2", "damaged"},
          {"\"filtered\":0,", "", "damaged"},
          {"}}}", "", "damaged"}
        }) {
      Files.writeString(second, text.replace(change[0], change[1]));
      assertMergeRefuses(change[2]);
    }
  }

  @Test
  void aRerunTakesStoredShardsAsTheyAreAndRefusesThoseOfAnotherQuestion() throws IOException {
    census("--shard", "0/2", "--out", folder);
    Path first = folder.resolve("shard-0-of-2.json");
    Files.writeString(first, Files.readString(first).replace("\"filtered\":0", "\"filtered\":7"));
    assertThat(census("--shards", 2, "--out", folder).json().get("filtered").asInt()).isEqualTo(7);
    assertThat(census("--shards", 2, "--out", folder, "--connected").err()).contains("foreign");
  }

  @Test
  @Timeout(120)
  void aRerunAfterKillNineReachesTheSameTotals() throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(Programs.maxmin());
    words.addAll(List.of("census", "--genbg", "5 5", "--shards", "30", "--out", folder.toString()));
    Process process = new ProcessBuilder(words).start();
    try {
      while (process.isAlive() && !Files.exists(folder.resolve("shard-3-of-30.json"))) {
        Thread.sleep(2);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(totals(census("--shards", 30, "--out", folder))).isEqualTo(totals(census()));
  }

  @Test
  void aShardThatIsStoppedOrFailsIsNotStored() {
    Run stopped =
        Run.of("census", "--genbg", "8 8", "--time-limit", 0.3, "--out", folder, "--json");
    assertThat(stopped.exit()).isEqualTo(3);
    assertThat(stopped.json().at("/shards/finished").asInt()).isZero();
    Run failed = Run.of("census", "--genbg", "-d9 3 3", "--out", folder);
    assertThat(failed.exit()).isEqualTo(2);
    assertThat(failed.err()).contains("genbg -d9 3 3 failed", "impossible");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void shardsOfFormatOneStillOpen() {
    Run stored =
        Run.of(
            "census", "--merge", "src/test/resources/org/maxmin/explore/shards-format-1", "--json");
    Run fresh =
        Run.of(
            "census",
            "--genbg",
            "4 4",
            "--connected",
            "--below",
            "1/1",
            "--check-paper",
            "--keep",
            2,
            "--json");
    assertThat(totals(stored)).isEqualTo(totals(fresh));
  }

  private void assertMergeRefuses(String message) {
    Run run = Run.of("census", "--merge", folder);
    assertThat(run.exit()).as(message).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
  }

  private static Run census(Object... flags) {
    List<Object> words = new ArrayList<>(List.of("census", "--genbg", "5 5", "--json"));
    words.addAll(List.of(flags));
    return Run.of(words.toArray());
  }

  private static JsonNode totals(Run run) {
    assertThat(run.exit()).as(run.err()).isZero();
    return ((ObjectNode) run.json()).without(List.of("seconds", "shards"));
  }
}
