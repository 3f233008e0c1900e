package org.maxmin.regress.internal.command;

import static java.util.Collections.frequency;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.cli.Run;
import org.maxmin.internal.command.Exit;
import org.maxmin.testing.Programs;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class RegressCommandTest {
  private static final String HEXAGON = "instances/hexagon.mtx";

  @TempDir Path folder;

  @Test
  void flagsForReadingAreRefusedWhereNoFileIsRead() {
    Run run = Run.of("regress", "--random", 3, "--swap-sides");
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("--random reads none");
  }

  @Test
  void aWorsenedProgramFailsTheBaselineWithWitnessesThatReplay() throws IOException {
    String suite = "--random=20";
    Path baseline = folder.resolve("baseline.jsonl");
    assertThat(regress(suite, example("", ""), "--baseline", baseline, "--update").exit()).isZero();
    assertThat(regress(suite, example("", ""), "--baseline", baseline).exit()).isZero();
    Run run = regress(suite, example("item: len(", "item: -len("), "--baseline", baseline);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(witnesses(run, "drop"))
        .hasSize(2)
        .allMatch(witness -> replay(witness) < witness.get("optimum").asInt());
    Run update =
        regress(suite, example("item: len(", "item: -len("), "--baseline", baseline, "--update");
    assertThat(update.err()).contains("accepting " + frequency(verdicts(run), "drop") + " drops");
  }

  @Test
  void aProgramThatOverstatesFailsWithWitnessesThatReplayAndIsNotStored() throws IOException {
    Path baseline = folder.resolve("baseline.jsonl");
    Run run =
        regress(
            "--random=20", example("rivals) <", "rivals) <="), "--baseline", baseline, "--update");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(witnesses(run, "broken-guarantee"))
        .hasSize(2)
        .allMatch(witness -> replay(witness) < witness.get("guarantee").asInt());
    assertThat(baseline).doesNotExist();
  }

  @Test
  void aProgramThatHangsFailsEachCaseAndTheRunGoesOn() {
    Run run =
        regress("--random=2", "--command=sleep 600", "--answer-time=0.1", "--heuristic=paper");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(verdicts(run)).containsExactly("pass", "timeout", "pass", "timeout");
  }

  @Test
  void anUnfinishedSolveIsUndecidedAndIsNotStored() throws Exception {
    Path baseline = folder.resolve("baseline.jsonl");
    Path junit = folder.resolve("junit.xml");
    Run run =
        regress(
            "instances/plane-7.mtx",
            "--heuristic=paper",
            "--case-time-limit=0.3",
            "--junit",
            junit,
            "--baseline",
            baseline,
            "--update");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(verdicts(run)).containsExactly("undecided");
    assertThat(run.jsonLines().get(0).get("optimum").isNull()).isTrue();
    assertThat(xml(junit).getElementsByTagName("skipped").getLength()).isEqualTo(1);
    assertThat(baseline).doesNotExist();
  }

  @Test
  void aRunThatIsStoppedDoesNotPass() {
    Run run = regress("--random=5", "--time-limit=0");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("undecided");
  }

  @Test
  void aGraphIsFoundInTheBaselineUnderAnotherNameAndFormat() throws IOException {
    Path baseline = folder.resolve("baseline.jsonl");
    Files.copy(Path.of(HEXAGON), folder.resolve("six.mtx"));
    Files.writeString(folder.resolve("README.md"), "Graphs.");
    assertThat(regress(folder, "--baseline", baseline, "--update").err()).contains("README.md");
    String line = Run.of("convert", HEXAGON, "--to", "graph6").out();
    Run run = Run.withInput(line + "E???\n", "regress", "-", "--baseline", baseline);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("no edges: 1").doesNotContain("baseline");
    assertThat(regress("instances/fano.mtx", "--baseline", baseline).err())
        .contains("nothing was compared");
    assertThat(regress(HEXAGON, "--baseline", baseline, "--seed=1").err()).contains("--seed 0");
    Files.writeString(
        baseline, Files.readString(baseline).replace("\"optimum\":2", "\"optimum\":3"));
    assertThat(verdicts(regress(HEXAGON, "--baseline", baseline))).containsOnly("optimum-changed");
  }

  @Test
  void anUpdateKeepsOtherHeuristicsAndNeverOverwritesAnotherKindOfFile() throws IOException {
    Path file = folder.resolve("baseline.jsonl");
    regress(HEXAGON, "--heuristic=paper", "--baseline", file, "--update");
    regress(HEXAGON, "--heuristic=blocks", "--baseline", file, "--update");
    assertThat(file).content().contains("\"achieved\":{\"paper\":2,\"blocks\":2}");
    Files.writeString(file, "my thesis");
    assertThat(regress(HEXAGON, "--baseline", file, "--update").exit()).isEqualTo(2);
    assertThat(file).hasContent("my thesis");
  }

  @Test
  void theResultsDoNotDependOnTheNumberOfThreads() {
    assertThat(regress("--random=12", "--threads=1").out())
        .isEqualTo(regress("--random=12", "--threads=3").out());
  }

  @Test
  void namesStayTextInEveryReport() throws Exception {
    String name = "=<b>&\"../x";
    Path junit = folder.resolve("r.xml");
    Path csv = folder.resolve("r.csv");
    Path html = folder.resolve("r.html");
    Run run =
        regress(
            HEXAGON,
            "--heuristic=paper",
            "--command=false",
            "--name",
            name,
            "--junit",
            junit,
            "--csv",
            csv,
            "--html",
            html);
    Element failure = (Element) xml(junit).getElementsByTagName("failure").item(0);
    assertThat(((Element) failure.getParentNode()).getAttribute("classname")).isEqualTo(name);
    assertThat(csv).content().contains(",paper,2,2,2,0,pass,", ",\"'=<b>&\"\"../x\",,,2,,error,");
    assertThat(html)
        .content()
        .contains("=&lt;b&gt;&amp;", "optimal: 1 of 1", "not known: 1 of 1")
        .doesNotContain("<b>");
    assertThat(Path.of(witnesses(run, "error").get(0).get("file").asText()))
        .hasParent(folder.resolve("it's failed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --quiet | name a folder or file
          missing | no such file
          docs | holds no file named like a graph
          --random=0 | at least 1 graph
          instances --size=5 | --size is for --random
          --random=1 --update | needs --baseline
          --random=1 --baseline=missing | add --update
          --random=1 --heuristic=paper,paper | two heuristics are called
          --random=1 --case-time-limit=0 | above 0
          --random=1 --csv=missing/r.csv | cannot write
          --random=1 --csv=r --html=r | different names
          """)
  void badUsageExitsTwoWithTheCause(String flags, String cause) {
    Run run = regress((Object[]) flags.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  private Run regress(Object... flags) {
    List<Object> words = new ArrayList<>(List.of("regress", "--json"));
    words.addAll(List.of("--witnesses", folder.resolve("it's failed")));
    words.addAll(List.of(flags));
    return Run.of(words.toArray());
  }

  /** The flag that runs the Python example with one change. */
  private String example(String from, String to) throws IOException {
    String source = Files.readString(Path.of("src/examples/rare_first.py"));
    assertThat(source).contains(from);
    Path script = Files.writeString(folder.resolve("mine.py"), source.replace(from, to));
    return "--command=" + Programs.require("python3") + " '" + script + "'";
  }

  private static List<String> verdicts(Run run) {
    return run.jsonLines().stream()
        .filter(line -> line.has("verdict"))
        .map(line -> line.get("verdict").asText())
        .toList();
  }

  private static List<JsonNode> witnesses(Run run, String verdict) {
    return run.json()
        .get("witnesses")
        .valueStream()
        .filter(w -> w.get("verdict").asText().equals(verdict))
        .toList();
  }

  /** Has a shell split the saved command, runs it, and returns the number of items sold. */
  private static int replay(JsonNode witness) {
    String words = witness.get("replay").asText().replaceFirst("^maxmin", "printf '%s\\\\n'");
    Run run = Run.of(Programs.run("sh", "-c", words + " --json").out().lines().toArray());
    assertThat(run.json().get("unsold")).isEqualTo(witness.get("unsold"));
    return run.json().get("sold").asInt();
  }

  private static Document xml(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
  }
}
