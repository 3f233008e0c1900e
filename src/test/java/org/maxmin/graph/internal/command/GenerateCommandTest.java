package org.maxmin.graph.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.cli.Run;
import org.maxmin.explore.internal.CanonicalForm;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.io.Graph6;
import org.maxmin.io.GraphReader;

class GenerateCommandTest {
  @Test
  void everyFamilyIsWrittenAsMatrixMarketThatReadsBack() {
    Map.ofEntries(
            Map.entry("hexagon", Families.cycle(3)),
            Map.entry("fano --copies 2", Families.copies(Families.plane(2), 2)),
            Map.entry("cycle 5", Families.cycle(5)),
            Map.entry("complete 2 5", Families.complete(2, 5)),
            Map.entry("complete 3", Families.complete(3, 3)),
            Map.entry("crown 4", Families.crown(4)),
            Map.entry("hypercube 4", Families.hypercube(4)),
            Map.entry("grid 3 5", Families.grid(3, 5)),
            Map.entry("lcf [5, −5]^7", Families.lcf(7, 5, -5)),
            Map.entry("lcf [3,3,3,3,3,3]", Families.complete(3, 3)),
            Map.entry("circulant 7 0,1 -3", Families.circulant(7, 0, 1, 4)),
            Map.entry("plane 4", Families.plane(4)),
            Map.entry("three-block 2", Families.threeBlock(2)),
            Map.entry("tight 3", Families.tight(3)),
            Map.entry("trap 6", Families.trap(6)),
            Map.entry("doubling 3", Families.doubling(3)),
            Map.entry("kinds C3", Families.cycle(3)),
            Map.entry("kinds K5", Families.inclusion(5, 1, 2)),
            Map.entry("kinds D~{ 3", Families.inclusion(5, 1, 2, 3)),
            Map.entry("kinds 4", Families.inclusion(9, 1, 2)),
            Map.entry("kinds K1,2 2 1 0", Graph.of("", 3, new int[][] {{0, 1, 2}, {0, 1}})),
            Map.entry("kinds 5-7-9,5-7-9,5-7-9", Families.complete(3, 3)),
            Map.entry("inclusion 4 1 3 2", Families.inclusion(4, 1, 3, 2)),
            Map.entry("regular 9 3 --seed 4", Families.randomRegular(9, 3, 4)),
            Map.entry("planted 9 20", Families.planted(9, 20, 0)))
        .forEach(
            (words, graph) -> {
              Run run = generate(words);
              assertThat(run.out()).as(run.err()).startsWith("%%MatrixMarket");
              assertThat(GraphReader.parse(run.out())).as(words).isEqualTo(graph);
            });
  }

  @Test
  void theHelpNamesEveryFamily() {
    String help = generate("--help").out();
    for (FamilyName family : FamilyName.values()) {
      assertThat(help).contains(" " + family);
    }
  }

  @Test
  void aCountOfRandomGraphsUsesSuccessiveSeeds() {
    List<Graph> expected =
        List.of(Families.randomRegular(8, 3, 5), Families.randomRegular(8, 3, 6));
    assertThat(generate("regular 8 3 --seed 5 --count 2 --to graph6").out().lines())
        .containsExactlyElementsOf(expected.stream().map(Graph6::encode).toList());
  }

  /** The counts are those of {@code genbg -c}. */
  @ParameterizedTest
  @CsvSource({"1 1, 1", "2 1, 0", "9 2, 1", "7 3, 15", "9 3, 215", "8 4, 193", "12 11, 1"})
  void allRegularGraphsAreListedOnce(String sizeAndDegree, int count) {
    List<String> lines = generate("regular --all " + sizeAndDegree).out().lines().toList();
    assertThat(lines.stream().map(line -> new CanonicalForm(BitGraph.of(Graph6.decode(line)))))
        .map(form -> form.graph().toString())
        .doesNotHaveDuplicates()
        .hasSize(count);
  }

  @Test
  void graph6ThatLosesTheSidesComesWithTheFlagThatRestoresThem() {
    assertThat(generate("complete 1 3 --copies 2 --to graph6").err()).contains("--buyers 2");
    assertThat(generate("complete 1 3 --to graph6").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "x.g6, graph6",
    "x.JSON, json",
    "x.csv, edges",
    "x.tex, tikz",
    "x.txt, mtx",
    "dot, mtx"
  })
  void theFileNameChoosesTheFormatUnlessItIsGiven(
      String name, String format, @TempDir Path folder) {
    Path file = folder.resolve(name);
    assertThat(Run.of("generate", "fano", "-o", file).exit()).isZero();
    assertThat(file).hasContent(generate("fano --to " + format).out());
    assertThat(Run.of("generate", "fano", "-o", file, "--to", "dot").exit()).isZero();
    assertThat(file).hasContent(generate("fano --to dot").out());
  }

  @Test
  void aRefusedRunLeavesTheEarlierOutputFile(@TempDir Path folder) {
    Path file = folder.resolve("graph.mtx.gz");
    assertThat(Run.of("generate", "crown", 4, "-o", file)).isEqualTo(new Run(0, "", ""));
    assertThat(Run.of("generate", "crown", 1, "-o", file).exit()).isEqualTo(2);
    assertThat(GraphReader.read(file)).isEqualTo(Families.crown(4));
  }

  @ParameterizedTest
  @CsvSource({
    "petersen, no family is called 'petersen'",
    "cycle, generate cycle N",
    "cycle 3 4, generate cycle N",
    "cycle three, no whole number",
    "cycle 99999999999, too large",
    "hypercube 40, more than 10000000 edges",
    "fano --all, is for the family regular",
    "regular 4 5 --all, DEGREE ≤ N",
    "kinds, the base is missing",
    "kinds nowhere.txt, is no file",
    "kinds 1-1, names one vertex twice",
    "kinds pom.xml, pom.xml: line 1: expected the numbers",
    "inclusion 6 2 3, generate inclusion 6 2 3 1",
    "lcf 5, no LCF code",
    "cycle 3 --seed 1, regular and planted",
    "cycle 3 --copies 0, at least 1",
    "regular 4 2 --count 0, at least 1",
    "regular 4 2 --count 2, --to graph6",
    "cycle 3 --to png, cannot write 'png'"
  })
  void badParametersGetOneMessageAndNoOutput(String words, String cause) {
    Run run = generate(words);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  private static Run generate(String words) {
    return Run.of((Object[]) ("generate " + words).split(" "));
  }
}
