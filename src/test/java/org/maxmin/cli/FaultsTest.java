package org.maxmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.testing.Programs;

/** The process on a machine that fails it: each run ends with true bounds or one message. */
class FaultsTest {
  private static final String HARD = "instances/cubic-50.mtx";
  private static final int VALUE_OF_HARD = 44;

  @TempDir Path folder;

  /** The first proof fails as it is written out, the second while the search still runs. */
  @ParameterizedTest
  @CsvSource({"plane-4, optimal, 17", "cubic-50, bounds, 44"})
  void aFullDiskKeepsTheResultAndTheEarlierFile(String graph, String status, int value)
      throws IOException {
    Path file = Files.writeString(folder.resolve("proof"), "earlier");
    List<?> solve = List.of("solve", "instances/" + graph + ".mtx", "--engine", "search", "--json");
    Run run = shell("ulimit -f 1 && exec \"$@\"", Programs.maxmin(), solve, "--certificate", file);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err().lines().filter(line -> !line.matches("\\d+ s: .*")))
        .singleElement()
        .asString()
        .startsWith("maxmin: " + file + ": cannot write");
    assertThat(run.json().get("status").asText()).isEqualTo(status);
    assertThat(run.json().has("certificate")).isFalse();
    encloses(run.json(), value);
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("proof");
  }

  @Test
  void aFullHeapLeavesTrueBounds() {
    List<String> small = Programs.maxmin("-Xmx16m", "-XX:+UseSerialGC");
    Run run = Programs.run(small, "solve", HARD, "--engine", "sat4j", "--json");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("out of memory").doesNotContain("\tat ");
    assertThat(run.json().get("status").asText()).isEqualTo("bounds");
    encloses(run.json(), VALUE_OF_HARD);
  }

  @Test
  void aClosedPipeEndsTheRunWithOneMessage() {
    String script = "{ \"$@\"; echo \"exit $?\" >&2; } | head -c 1";
    Run run = shell(script, Programs.maxmin(), "generate", "complete", 500);
    assertThat(run.err().lines())
        .satisfiesExactly(
            message -> assertThat(message).startsWith("maxmin: cannot write to standard output"),
            exit -> assertThat(exit).isEqualTo("exit 2"));
  }

  /** SIGTERM takes Ctrl-C's path in the JVM, and reaches it also where SIGINT is ignored. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "search", "cpsat", "sat4j"})
  void anInterruptPrintsAndCertifiesTheBoundsSoFar(String engine) throws Exception {
    Path file = folder.resolve("proof");
    List<String> words = Programs.maxmin("-Dmaxmin.terminal=true");
    words.addAll(List.of("solve", "instances/tutte-12-cage.mtx", "--json", "--engine", engine));
    words.addAll(List.of("--certificate", file.toString()));
    Process process = new ProcessBuilder(words).start();
    assertThat(process.getErrorStream().read()).as("the live line has begun").isEqualTo('\r');
    process.toHandle().destroy();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    JsonNode stopped = new Run(process.waitFor(), out, "").json();
    assertThat(stopped.get("status").asText()).isEqualTo("bounds");
    JsonNode verified = Run.of("verify", file, "--json").json();
    assertThat(verified.get("lower")).isEqualTo(stopped.get("lower"));
    assertThat(verified.get("upper")).isEqualTo(stopped.get("upper"));
  }

  private static void encloses(JsonNode result, int value) {
    assertThat(value).isBetween(result.get("lower").asInt(), result.get("upper").asInt());
  }

  private static Run shell(String script, Object... command) {
    List<Object> words = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    words.addAll(List.of(command));
    return Programs.run(words.toArray());
  }
}
