package org.maxmin.explain.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.cli.Run;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.io.Format;
import org.maxmin.io.GraphReader;
import org.maxmin.io.GraphWriter;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Latex;
import org.maxmin.testing.TestGraphs;

class ExplainCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "hexagon, 2, 'its 2 buyers can be served by the other 2 items'",
    "fano, 5, 'Whichever 2 items come last, their 5 buyers can be served by the other 5 items'",
    "plane-3, 10, 'at least 4 + 3 + 2 + 1 = 10 buyers'",
    "plane-4, 17, 'at least 15, 14, 14, 15, 17, 20 buyers'",
    "records/quartic-10, 7, 'By symmetry, let'"
  })
  void theKnownGraphsTakeFifteenLinesUnderAnyNumbering(String name, int value, String reason) {
    Graph graph = TestGraphs.relabelled(read(name), 1).withName("any");
    Run run = explain(graph);
    assertThat(run.exit()).isZero();
    assertThat(run.out().lines()).hasSizeLessThanOrEqualTo(15).allMatch(l -> l.length() <= 100);
    assertThat(unwrapped(run))
        .contains("At most " + value + ".", "At least " + value + ".", reason);
    assertThat(Pattern.compile("u(\\d+)→v(\\d+)").matcher(run.out()).results())
        .isNotEmpty()
        .allMatch(edge -> graph.wants(number(edge, 1) - 1, number(edge, 2) - 1));
  }

  @Test
  void anyGraphGetsItsValue() {
    for (Graph graph : TestGraphs.mixedList(36, 6)) {
      Run run = explain(graph);
      assertThat(run.exit()).as("%s%s", graph, run.err()).isZero();
      assertThat(run.out())
          .as("%s", graph)
          .contains("order sells " + BruteForce.value(graph) + " of");
    }
  }

  @Test
  void componentsAddUpAndCopiesAreToldOnce() {
    assertThat(unwrapped(explain(read("fano-times-4"))))
        .contains("sells 20 of 28", "falls into 4 components", "The same holds for 3 copies")
        .containsOnlyOnce("At most 5.");
  }

  @Test
  void aLongStrategyShowsItsLengthAndItsTopLevelUnlessAllIsAskedFor() {
    String brief = unwrapped(explain(read("grid-8x8")));
    assertThat(brief)
        .containsPattern("too long to read: [\\d,]+ claims")
        .contains("starve it and 3");
    assertThat(unwrapped(explain(read("cubic-16"), "--full")))
        .contains("Claim 1. Every order of all items allows (3; nobody).", "Claim 20.");
  }

  @Test
  void aLargeGraphIsExplainedToo() {
    assertThat(unwrapped(explain(Families.cycle(300))))
        .contains("sells 299 of 300", "Whichever item comes last", "more; see --full");
  }

  @Test
  void aWideStrategyShowsItsLengthAndItsFirstQuestion() {
    assertThat(unwrapped(explain(read("large/grid-4x50"))))
        .containsPattern("At most 98\\. .* the search took [\\d,]+ positions")
        .contains("It starves 2 of the 100 items. It first asks which of them comes last.");
    assertThat(unwrapped(explain(Families.threeBlock(22))))
        .contains("sells 58 of 66", "It starves 8 of the 66 items. With twins in a fixed sequence");
  }

  @Test
  void aStoppedRunGivesBoundsAndNoValue() {
    Run run = explain(read("plane-7"), "--time-limit", "0");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(unwrapped(run)).contains("≤ ρ ≤", "stopped by a limit").doesNotContain("ρ =");
  }

  @ParameterizedTest
  @CsvSource({"plane-4, 1", "records/quartic-10, 1", "tutte-coxeter, 2", "cubic-14, 2"})
  void theLatexCompilesWithNumberedLabels(String name, int pages) throws IOException {
    assertThat(Latex.compile(folder, explain(read(name), "--to", "latex").out()))
        .isLessThanOrEqualTo(pages);
  }

  @Test
  void theLatexCompilesToAPageWhateverTheLabels() throws IOException {
    Graph graph = read("records/quartic-10").withName("\\end{proof}%");
    List<String> labels = Latex.HOSTILE;
    graph =
        graph.withLabels(labels.subList(0, 10), labels.subList(labels.size() - 10, labels.size()));
    assertThat(Latex.compile(folder, explain(graph, "--to", "latex").out())).isEqualTo(1);
  }

  private static Graph read(String name) {
    return GraphReader.read(Path.of("instances", name + ".mtx"));
  }

  private static Run explain(Graph graph, String... flags) {
    Object[] words = new Object[4 + flags.length];
    System.arraycopy(new Object[] {"explain", "-", "--threads", 1}, 0, words, 0, 4);
    System.arraycopy(flags, 0, words, 4, flags.length);
    return Run.withInput(GraphWriter.text(graph, Format.JSON), words);
  }

  private static String unwrapped(Run run) {
    return run.out().replaceAll("\\s+", " ");
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
