package org.maxmin.regress.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.cli.Run;
import org.maxmin.graph.Families;
import org.maxmin.regress.Case;
import org.maxmin.regress.Range;
import org.maxmin.regress.Verdict;
import org.maxmin.testing.Programs;
import org.w3c.dom.Element;

/** What a user is told of a program that misbehaves, and what is left behind. */
class FaultyProgramsTest {
  private static final String HEXAGON = "instances/hexagon.mtx";
  private static final String ANSWER = "echo '{\"order\": [\"v3\", \"v1\", \"v2\"]}'";

  @TempDir Path folder;

  @Test
  void theChildrenOfACrashedProgramAreEnded() throws Exception {
    Programs.require("setsid");
    Path pids = folder.resolve("pids");
    Run run = regress("read -r g; sleep 600 & echo $! >> '" + pids + "'; kill -9 $$");
    assertThat(run.out()).contains("error: exited with code 137");
    for (String pid : Files.readAllLines(pids)) {
      Programs.assertEnded(Long.parseLong(pid));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exec >&-; sleep 0.8", "sleep 0.8"})
  void aProgramThatAnswersOnceMayTakeItsTimeToExit(String leaving) {
    Path second = folder.resolve("second");
    String once = "read -r g; %s; [ -e '%s' ] && exit; : > '%2$s'; %s";
    Run run = regress(once.formatted(ANSWER, second, leaving), HEXAGON);
    assertThat(run.exit()).as(run.out()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"error\": \"%s\"}", "{\"order\": [\"%s\"]}"})
  void aFloodOfWordsIsCutShort(String answer) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a"), answer.formatted("x".repeat(1 << 16)) + "\n");
    Path junit = folder.resolve("junit.xml");
    Run run = regress("while read -r g; do cat '" + file + "'; done", "--junit", junit);
    assertThat(run.out()).contains("error: ", "xxx").hasSizeLessThan(4_000);
    assertThat(Files.size(junit)).isLessThan(4_000);
  }

  @Test
  void aTracebackIsShownWholeAndOnce() {
    String crash =
        "read -r g; printf 'Traceback:\\n  line 7, in order\\nKeyError: 3\\n' >&2; exit 1";
    assertThat(regress(crash).out())
        .contains("before it answered: KeyError: 3\n")
        .containsOnlyOnce("  | Traceback:\n  |   line 7, in order\n  | KeyError: 3\n");
    JsonNode failure = regress(crash, "--json").jsonLines().get(0);
    assertThat(failure.get("reason").asText()).hasLineCount(1);
    assertThat(failure.get("details")).hasSize(3);
    assertThat(Run.of("order", HEXAGON, "--command", crash).err()).contains("\n  line 7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pyhton3 mine.py", "./LICENSE", "python3 mien.py", "python3 -m mien"})
  void aMistypedCommandIsBadUsage(String command) {
    if (command.startsWith("python3")) {
      Programs.require("python3");
    }
    for (Run run :
        List.of(
            regress(command, "--random=20"),
            Run.of("order", HEXAGON, "--command", command),
            Run.of("hunt", "--against", "--command", command, "--size=4", "--below=3/4"))) {
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("could not be started: ").hasLineCount(1);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aNoticeOfTheJvmIsNoAnswer() {
    Run run = regress("echo '[0.002s][warning][pagesize] no large pages'; read -r g; " + ANSWER);
    assertThat(run.exit()).isZero();
  }

  @Test
  void aReportOfManyFailuresParsesUnderTheLimitsOfJava24() throws Exception {
    String reason = "\"<&>'".repeat(30);
    var failure =
        new Case(
            new Case.Subject("id", "g", 7, new Range(5, 5)),
            "mine",
            OptionalInt.empty(),
            Optional.empty(),
            Verdict.ERROR,
            reason,
            Optional.of(new Case.Witness(Families.plane(2), Optional.empty())));
    Path junit = folder.resolve("junit.xml");
    RegressReport.writeJunit(Collections.nCopies(1_000, failure), false, junit);
    var parsers = DocumentBuilderFactory.newInstance();
    parsers.setAttribute("jdk.xml.totalEntitySizeLimit", "100000");
    parsers.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", "100000");
    var failures =
        parsers.newDocumentBuilder().parse(junit.toFile()).getElementsByTagName("failure");
    assertThat(((Element) failures.item(999)).getAttribute("message")).isEqualTo(reason);
  }

  private Run regress(String command, Object... more) {
    List<Object> words = new ArrayList<>(List.of("regress", HEXAGON, "--command", command));
    words.addAll(List.of("--witnesses", folder.resolve("failures")));
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }
}
