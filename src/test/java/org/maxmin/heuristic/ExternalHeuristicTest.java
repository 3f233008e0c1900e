package org.maxmin.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Programs;
import org.maxmin.testing.TestGraphs;

class ExternalHeuristicTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final Graph HEXAGON = Families.cycle(3);
  private static final String GOOD = "echo '{\"order\": [\"v3\", \"v1\", \"v2\"]}'";
  private static final String FAULTY_SOURCE =
      """
      package example;
      import org.maxmin.game.*;
      import org.maxmin.heuristic.*;
      public class RareFirst implements Heuristic {
        public String name() { return "faulty"; }
        public Proposal propose(org.maxmin.graph.Graph graph, Limits limits) {
          System.out.println("thinking aloud");
          // As the JVM does with its notices, past System.out.
          new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out), true)
              .print("a notice\\nand half of one");
          if (graph.items() == 4) throw new IllegalStateException("four");
          if (graph.items() == 5) System.exit(9);
          return Proposal.of(Order.of(2, 0, 1));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void bothExamplesGiveTheSameOrdersAndKeepTheirGuarantee() {
    String python = Programs.require("python3") + " src/examples/rare_first.py";
    Path jar = jar(Path.of("src/examples/plugin/example/RareFirst.java"));
    Graph labelled = HEXAGON.withLabels(List.of("é", "a b", "\"x\""), List.of("茶", "1", "a,\nb"));
    try (var program = ExternalHeuristic.command("python", python, AMPLE);
        var plugin = ExternalHeuristic.inJar(jar, AMPLE).get(0)) {
      assertThat(plugin.name()).isEqualTo("rare-first");
      assertThat(propose(program, labelled)).isEqualTo(propose(plugin, labelled));
      for (Graph graph : TestGraphs.mixedList(60, 7)) {
        Proposal proposal = propose(program, graph);
        assertThat(propose(plugin, graph)).isEqualTo(proposal);
        assertThat(proposal.guarantee().orElseThrow())
            .isBetween(1, BruteForce.worstCase(graph, proposal.order()));
      }
    }
  }

  @Test
  void aJarThatThrowsOrExitsOrMiscountsLosesOnlyThatGraph() throws IOException {
    Path jar = jar(Files.writeString(folder.resolve("RareFirst.java"), FAULTY_SOURCE));
    try (var plugin = ExternalHeuristic.inJar(jar, AMPLE).get(0)) {
      assertFails(plugin, Families.cycle(4), "threw java.lang.IllegalStateException: four");
      assertFails(plugin, Families.cycle(5), "exited with code 9");
      assertFails(plugin, Families.cycle(6), "an order of 3 for 6 items");
      assertThat(propose(plugin, HEXAGON).order()).isEqualTo(Order.of(2, 0, 1));
    }
  }

  @Test
  void aFileThatOffersNoHeuristicIsBadInput() {
    assertThatThrownBy(() -> ExternalHeuristic.inJar(Path.of("LICENSE"), AMPLE))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("META-INF/services/org.maxmin.heuristic.Heuristic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo first >&2; echo last >&2; exit 7 | exited with code 7 before it answered: last
          true | exited with code 0
          echo hello | no JSON object: hello
          echo '[1]' | no JSON object
          echo '{}' | no list "order"
          echo '{"error": "too hard"}' | too hard
          echo '{"order": ["v1", "v1", "v2"]}' | 'v1' is repeated
          echo '{"order": ["v1", "v2"]}' | 'v3' is missing
          echo '{"order": [0, 1, 2]}' | '0' is no item
          echo '{"order": ["v1", "v2", "v3"], "guarantee": 0.51}' | no count of items: 0.51
          echo '{"order": ["v1", "v2", "v3"], "guarantee": "2"}' | no count of items
          """)
  void aFaultyProgramFailsWithTheReason(String command, String reason) {
    try (var program = ExternalHeuristic.command("faulty", command, AMPLE)) {
      assertFails(program, HEXAGON, reason);
    }
  }

  @Test
  void aProgramMayAnswerOneGraphAndExit() {
    try (var program = ExternalHeuristic.command("once", "read -r line; " + GOOD, AMPLE)) {
      for (int round = 0; round < 3; round++) {
        assertThat(propose(program, HEXAGON).order()).isEqualTo(Order.of(2, 0, 1));
      }
    }
  }

  @Test
  void aProgramThatHangsWithoutReadingIsEndedWithItsChildrenAndStartedAgain() throws Exception {
    Path pid = folder.resolve("pid");
    String script = "if [ -e %1$s ]; then %2$s; else sleep 600 & echo $! > %1$s; wait; fi";
    String command = script.formatted("'" + pid + "'", GOOD);
    try (var program = ExternalHeuristic.command("slow", command, Duration.ofSeconds(2))) {
      assertFails(program, Families.complete(100, 100), "no answer within 2 s");
      Programs.assertEnded(Long.parseLong(Files.readString(pid).strip()));
      assertThat(propose(program, HEXAGON).order()).isEqualTo(Order.of(2, 0, 1));
    }
  }

  private Path jar(Path source) {
    String classes = folder.resolve("classes").toString();
    String jar = folder.resolve("heuristic.jar").toString();
    String path = System.getProperty("java.class.path");
    tool("javac", "-proc:none", "-cp", path, "-d", classes, source.toString());
    tool("jar", "cf", jar, "-C", classes, ".", "-C", "src/examples/plugin", "META-INF");
    return Path.of(jar);
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  private static Proposal propose(Heuristic heuristic, Graph graph) {
    return heuristic.propose(graph, Limits.none());
  }

  private static void assertFails(Heuristic heuristic, Graph graph, String reason) {
    assertThatThrownBy(() -> propose(heuristic, graph))
        .isInstanceOf(HeuristicFailedException.class)
        .hasMessageContaining(reason);
  }
}
