package org.maxmin.explore.hunt.internal.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.cli.Run;
import org.maxmin.testing.Programs;

class HuntProofTest {
  /** From {@code hunt --size 4 --loss 2 --shards 2 --proof}. */
  private static final Path SAMPLE =
      Path.of("src/test/resources/org/maxmin/explore/proof-format-1");

  private static final String CUBE = "size-4-loss-2-cube-0-of-2";
  private static final String OTHER = "size-4-loss-2-cube-1-of-2";

  @TempDir Path folder;

  @Test
  void theSampleOfFormatOneVerifies() {
    assertThat(Run.of("verify", SAMPLE).out())
        .contains("4 vertices a side forces a loss of 2", "2 cubes cover size 4", "not checked");
  }

  @ParameterizedTest
  @CsvSource({
    "--size 7 --below 2/3 --shards 3,9",
    "--size 6 --loss 2 --connected,1",
    "--size 6 --below 3/4 --regular 3 --shards 4,7",
    "--size 1 --below 1,1",
    "--size 6 --loss 3 --sat-solver cadical --shards 2,2"
  })
  void whatAHuntWritesVerifies(String words, int cases) {
    if (words.contains("cadical")) {
      Programs.require("cadical");
    }
    assertThat(hunt(words).json().get("status").asText()).isEqualTo("none");
    JsonNode verified = Run.of("verify", folder, "--json").json();
    assertThat(verified.get("valid").asBoolean()).isTrue();
    assertThat(verified.get("cases").asInt()).isEqualTo(cases);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          claim.json        | "size":4        | "size":5         | 2 | missing 1 of 1
          claim.json        | "loss":2        | "loss":1         | 2 | missing 1 of 1
          claim.json        | "loss":2        | "loss":null      | 2 | damaged
          claim.json        | "format":1      | "format":2       | 2 | written in format 2
          size-4-loss-2-cubes.json | \\[-      | [                | 1 | do not cover
          size-4-loss-2-cubes.json | \\d+]     | 0]               | 1 | do not cover
          size-4-loss-2-cubes.json | \\d+]     | 99999]           | 1 | not about the graph
          size-4-loss-2-cubes.json | \\d+]     | 2]               | 1 | not the formula
          size-4-loss-2-cubes.json | ,\\[.*?]  | ''               | 1 | do not cover
          .json             | 1,2,3,4         | 1,2,4,3          | 1 | not the formula
          .json             | 1,2,3,4         | 1,2,3,3          | 1 | no order
          .json             | "order"         | "outsider"       | 1 | outsider
          .cnf              | (?m)^1 0$       | -1 0             | 1 | .cnf:9: not the formula
          .cnf              | \\z              | 0                | 1 | not the formula
          .cnf              | (?s).{9}\\z        | ''               | 1 | not the formula
          .drat             | (?m)^0\\n        | ''               | 2 | cut short
          .drat             | (?s).+          | 0                | 1 | does not follow
          .drat             | \\A              | '-1 0 '          | 1 | does not follow
          .drat             | \\A              | 'd 2 3 0 '       | 1 | not the file that
          """)
  void aChangedFileIsRefused(String name, String from, String to, int exit, String message)
      throws IOException {
    copySample();
    change(name.startsWith(".") ? CUBE + name : name, text -> text.replaceAll(from, to));
    assertRefused(exit, message);
  }

  @Test
  void eachFileIsNeeded() throws IOException {
    for (Path file : copySample()) {
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      assertRefused(2, "maxmin: ");
      Files.write(file, bytes);
    }
  }

  @Test
  void theFilesOfAnotherCaseAreRefused() throws IOException {
    copySample();
    for (String extension : List.of(".drat", ".json", ".cnf")) {
      String foreign = Files.readString(folder.resolve(OTHER + extension));
      change(CUBE + extension, text -> foreign);
      assertRefused(1, CUBE);
    }
  }

  @Test
  void aRefutationOfOnesOwnIsCheckedOnItsMerits() throws IOException {
    copySample();
    change(CUBE + ".json", text -> text.replaceFirst("\"checksum\":\\d+", "\"checksum\":null"));
    Files.writeString(folder.resolve(CUBE + ".lrat"), "9999 0 1 0");
    assertRefused(1, "no conflict");
    Files.delete(folder.resolve(CUBE + ".lrat"));
    Path refutation = folder.resolve(CUBE + ".drat");
    Programs.run(Programs.require("cadical"), folder.resolve(CUBE + ".cnf"), refutation);
    assertThat(Run.of("verify", folder).exit()).isZero();
  }

  @Test
  void aSolverThatLiesStoresNothing(@TempDir Path elsewhere) throws IOException {
    Programs.require("sh");
    Path liar = elsewhere.resolve("liar");
    for (String proof : List.of("", "echo 0 >$2;")) {
      Files.writeString(liar, proof + "echo s UNSATISFIABLE");
      Run run =
          Run.of("hunt", "--size=4", "--loss=2", "--proof", folder, "--sat-solver", "sh " + liar);
      assertThat(run.err()).contains(proof.isEmpty() ? "wrote no proof" : "does not follow");
      assertThat(run.out()).isEmpty();
      assertThat(folder.toFile().list()).containsExactly("claim.json");
    }
  }

  @Test
  void theTasksOfAJobArrayAddUpAndNoneClaimsTheWhole() {
    for (int task : new int[] {2, 0, 1}) {
      assertThat(Run.of("verify", folder).exit()).isEqualTo(2);
      JsonNode part = hunt("--size 5 --below 2/3 --shard " + task + "/3").json();
      assertThat(part.get("status").asText()).isEqualTo("part");
      assertThat(part.get("noneUpTo").isNull()).isTrue();
    }
    assertThat(Run.of("verify", folder).exit()).isZero();
    assertThat(hunt("--size 5 --below 2/3 --shards 4").err()).contains("lists 3 cubes, not 4");
    assertThat(hunt("--size 5 --below 3/5").err()).contains("another claim");
  }

  @Test
  void aRunGoesOnFromWhatAKillLeavesAndRedoesWhatIsDamaged() throws IOException {
    copySample();
    change(CUBE + ".drat", text -> text.substring(0, text.length() / 2));
    Path draft = Files.createDirectory(folder.resolve("." + CUBE + ".draft-1"));
    Files.writeString(draft.resolve(CUBE + ".cnf"), "p cnf");
    assertThat(hunt("--size 4 --loss 2").json().at("/cubes/refuted").asInt()).isEqualTo(2);
    assertThat(draft).doesNotExist();
    assertThat(folder.resolve(OTHER + ".json"))
        .hasSameBinaryContentAs(SAMPLE.resolve(OTHER + ".json"));
    assertThat(Run.of("verify", folder).exit()).isZero();
  }

  @Test
  void aStoppedRunGivesTheShareDoneAndProvesNothing() throws IOException {
    copySample();
    Files.delete(folder.resolve(CUBE + ".json"));
    Run run = hunt("--size 4 --loss 2 --time-limit 0");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().at("/cubes/refuted").asInt()).isOne();
    assertThat(run.json().at("/cubes/secondsLeft").isNumber()).isTrue();
    assertRefused(2, "missing 1 of 2");
    JsonNode cubes =
        hunt("--size 4 --loss 2 --sat-solver " + Programs.require("true")).json().get("cubes");
    assertThat(cubes.get("givenUp").asInt()).isOne();
    assertThat(cubes.get("secondsLeft").isNull()).isTrue();
  }

  @Test
  void aFindLeavesTheProofOfTheSmallerSizes() {
    assertThat(hunt("--size 5 --below 3/4").json().get("rho").asText()).isEqualTo("2/3");
    assertThat(Run.of("verify", folder).out())
        .contains("up to 2 vertices a side has rho below 3/4");
  }

  private Run hunt(String words) {
    List<Object> all = new ArrayList<>(List.of(("hunt --json " + words + " --proof").split(" ")));
    all.add(folder);
    return Run.of(all.toArray());
  }

  private List<Path> copySample() throws IOException {
    List<Path> copies = new ArrayList<>();
    try (Stream<Path> files = Files.list(SAMPLE)) {
      for (Path file : files.toList()) {
        copies.add(Files.copy(file, folder.resolve(file.getFileName())));
      }
    }
    return copies;
  }

  private void change(String name, UnaryOperator<String> change) throws IOException {
    String before = Files.readString(folder.resolve(name), ISO_8859_1);
    assertThat(change.apply(before)).isNotEqualTo(before);
    Files.writeString(folder.resolve(name), change.apply(before), ISO_8859_1);
  }

  private void assertRefused(int exit, String message) {
    Run run = Run.of("verify", folder);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.out()).isEmpty();
  }
}
