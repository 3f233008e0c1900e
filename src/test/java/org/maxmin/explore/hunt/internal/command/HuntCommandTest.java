package org.maxmin.explore.hunt.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.certificate.Checker;
import org.maxmin.cli.Run;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Graph;
import org.maxmin.io.Graph6;
import org.maxmin.io.GraphReader;
import org.maxmin.testing.Programs;

class HuntCommandTest {
  @TempDir Path folder;

  @Test
  void noGraphWithUpToNineASideIsBelowTwoThirdsAndCadicalAgrees() {
    Run run = hunt("--size 9 --below 2/3 --out", folder);
    assertThat(run.exit()).isZero();
    assertThat(run.jsonLines())
        .hasSize(9)
        .allMatch(line -> line.get("status").asText().equals("none"));
    assertThat(run.json().get("noneUpTo").asInt()).isEqualTo(9);
    assertThat(run.json().get("assumptions"))
        .map(JsonNode::asText)
        .containsExactly("a perfect matching", "elementary", "no smaller graph below 2/3");
    String cadical = Programs.require("cadical");
    for (JsonNode line : run.jsonLines()) {
      assertThat(Programs.run(cadical, "-q", line.get("cnf").asText()).out()).startsWith("s UNSAT");
    }
  }

  @ParameterizedTest
  @CsvSource({"--engine,sat4j", "--engine,cpsat", "--sat-solver,cadical"})
  void everySolverRefutesWithNoAssumptionButAPerfectMatching(String flag, String solver) {
    String cadical = Programs.require("cadical");
    JsonNode result =
        hunt("--size 7 --loss 3 --threads 1 " + flag + " " + solver + " --out", folder).json();
    assertThat(result.get("status").asText()).isEqualTo("none");
    assertThat(result.get("assumptions"))
        .map(JsonNode::asText)
        .containsExactly("a perfect matching");
    assertThat(Programs.run(cadical, "-q", result.get("cnf").asText()).out()).startsWith("s UNSAT");
  }

  @Test
  void theSmallestCubicGraphBelowThreeQuartersHasSevenASide() {
    Run run = hunt("--size 9 --below 3/4 --regular 3 --out", folder);
    assertThat(run.json().get("noneUpTo").asInt()).isEqualTo(6);
    assertThat(certified(run.json(), 3)).isEqualTo(new Fraction(5, 7));
  }

  @Test
  void threeHexagonsLoseThree() {
    assertThat(certified(hunt("--size 9 --loss 3 --out", folder).json(), 2))
        .isEqualTo(new Fraction(2, 3));
  }

  @Test
  void annealingBeatsThePapersQuarticGraphAndRepeatsWithItsSeed() {
    String words = "--method anneal --size 17 --below 10/13 --regular 4 --threads 1 --out";
    JsonNode result = hunt(words, folder).json();
    assertThat(certified(result, 4)).isLessThan(new Fraction(10, 13));
    assertThat(hunt(words, folder).json().get("graph6")).isEqualTo(result.get("graph6"));
  }

  @Test
  void keepingGoingSavesEachBetterFind() {
    Run run =
        hunt(
            "--method anneal --size 7 --below 1/1 --regular 3 --keep-going --time-limit 2 --out",
            folder);
    assertThat(run.exit()).isZero();
    List<Fraction> finds = run.jsonLines().stream().map(line -> certified(line, 3)).toList();
    assertThat(finds).doesNotHaveDuplicates().isSortedAccordingTo((a, b) -> b.compareTo(a));
  }

  @ParameterizedTest
  @CsvSource({"--method anneal --size 8 --loss 3", "--size 13 --loss 5", "--size 14 --below 2/3"})
  void aLimitEndsInUnknownNeverInNone(String words) {
    Run run = hunt(words + " --time-limit 0.3 --out", folder);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("unknown");
  }

  @Test
  void anOutsideSolverThatSaysNothingOrLiesIsNotBelieved() throws IOException {
    Programs.require("sh");
    Path script = Files.writeString(folder.resolve("solver"), "echo out of memory >&2; exit 1");
    Run silent = hunt("--size 5 --loss 2 --sat-solver", "sh " + script);
    assertThat(silent.exit()).isEqualTo(2);
    assertThat(silent.err()).contains("gave no answer", "out of memory");
    Files.writeString(script, "echo s SATISFIABLE; echo v 1 0");
    assertThat(hunt("--size 5 --loss 2 --sat-solver", "sh " + script).exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "echo s UNSATISFIABLE; exit 20,0,",
    "echo s UNSATISFIABLE,0,",
    "echo s UNSATISFIABLE; exit 10,2,'answered UNSATISFIABLE, but it ended with exit code 10'",
    "echo s UNSATISFIABLE; kill -KILL $$,2,exit code 137",
    "echo s SATISFIABLE; exit 20,2,exit code 20",
    "echo s UNSATISFIABLE; echo s SATISFIABLE,2,answered",
    "echo s UNKNOWN; exit 20,2,exit code 20",
    "echo s UNKNOWN,3,",
    "echo c UNKNOWN,3,"
  })
  void anOutsideSolversAnswerAndExitCodeMustAgree(String script, int exit, String message)
      throws IOException {
    Programs.require("sh");
    Path file = Files.writeString(folder.resolve("my solver"), script);
    Run run =
        Run.of(
            "hunt",
            "--size=5",
            "--loss=2",
            "--json",
            "--out",
            folder,
            "--sat-solver",
            "sh '" + file + "'");
    assertThat(run.exit()).isEqualTo(exit);
    if (message != null) {
      assertThat(run.err()).contains(message);
      assertThat(run.out()).isEmpty();
    } else {
      assertThat(run.json().get("status").asText()).isEqualTo(exit == 0 ? "none" : "unknown");
      assertThat(Path.of(run.json().get("cnf").asText()))
          .exists()
          .hasFileName(exit == 0 ? "size-5-loss-2.cnf" : "size-5-loss-2-open.cnf");
    }
  }

  @Test
  void aSolversPathMayHoldABlank() throws IOException {
    Programs.require("sh");
    Path file = Files.writeString(folder.resolve("my solver"), "#!/bin/sh\necho s UNKNOWN");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    for (String command : List.of("" + file, "\"" + file + "\" -q", folder + "/my\\ solver")) {
      assertThat(hunt("--size 5 --loss 2 --sat-solver", command).exit()).as(command).isEqualTo(3);
    }
  }

  @Test
  void theOutputEndsWithTheFind() {
    String out = Run.of("hunt", "--size=9", "--below=3/4", "--regular", 3).out();
    assertThat(out).containsSubsequence("No 3-regular graph", "up to 6", "found", "rho 5/7");
    assertThat(out.substring(out.indexOf("found"))).doesNotContain("No ");
  }

  @ParameterizedTest
  @CsvSource({
    "--size 5 --loss 2 --shards 2,needs --proof",
    "--size 5 --loss 2 --proof p --engine cpsat,writes no proof",
    "--size 5 --loss 2 --proof p --method anneal,is for --method sat",
    "--size 5 --loss 2 --proof p --shard 2/2,less than M",
    "--size 5 --loss 2 --sat-solver \"cadical,not closed",
    "--size 5,either --loss",
    "--size 5 --loss 2 --below 2/3,either --loss",
    "--size 65 --loss 2,--size must",
    "--size 5 --loss 6,--loss must",
    "--size 5 --loss 2 --regular,needs a degree",
    "--size 30 --loss 9,too large",
    "--size 5 --loss 2 --symmetry 5,is for --method anneal",
    "--size 5 --loss 2 --method anneal --engine cpsat,is for --method sat",
    "--size 5 --loss 2 --method anneal --symmetry 2,must divide",
    "--size 5 --loss 2 --sat-solver no-such-solver,cannot run"
  })
  void badUsageGetsOneMessage(String words, String message) {
    Run run = hunt(words, "--seed=1");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  private static Run hunt(String words, Object last) {
    List<Object> all = new ArrayList<>(List.of(("hunt --json " + words).split(" ")));
    all.add(last);
    return Run.of(all.toArray());
  }

  /** The ρ that a find's certificate proves, once its files agree and it has this degree. */
  private static Fraction certified(JsonNode find, int degree) {
    assertThat(find.get("status").asText()).isEqualTo("found");
    Graph graph = Graph6.decode(find.get("graph6").asText());
    var claim = Checker.verify(Path.of(find.get("certificate").asText()));
    assertThat(claim.graph())
        .isEqualTo(graph)
        .isEqualTo(GraphReader.read(Path.of(find.get("file").asText())));
    assertThat(claim.lower()).isEqualTo(claim.upper());
    assertThat(IntStream.range(0, graph.items()))
        .allMatch(v -> graph.itemDegree(v) == degree && graph.buyerDegree(v) == degree);
    Fraction rho = new Fraction(claim.upper(), graph.items());
    assertThat(rho).hasToString(find.get("rho").asText());
    return rho;
  }
}
