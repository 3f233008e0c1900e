package org.maxmin.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.internal.text.Table;
import org.maxmin.testing.Latex;

class TableOptionTest {
  private static final String HEXAGON = "instances/hexagon.mtx";
  private static final String FANO = "instances/fano.mtx";

  @Test
  void solvePrintsARowForEachGraphAlsoIfALaterOneIsMissing() {
    Run run = Run.of("solve", HEXAGON, FANO, "none", "--engine", "search", "--table", "markdown");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out().lines())
        .containsExactly(
            "| graph | buyers | items | edges | ν | value | ρ | paper's order |",
            "|---|--:|--:|--:|--:|--:|--:|--:|",
            "| hexagon | 3 | 3 | 6 | 3 | 2 | 2/3 | 2 |",
            "| fano | 7 | 7 | 21 | 7 | 5 | 5/7 | 5 |");
  }

  @Test
  void aStoppedSolveHasRanges() {
    Run run = Run.of("solve", "instances/plane-5.mtx", "--time-limit", 0, "--table", "latex");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .containsPattern("& 31 & \\d+\\.\\.\\d+ &")
        .contains("limit stopped the run");
  }

  @Test
  void censusPrintsItsHistogramAndWhatItCovers() {
    assertThat(Run.of("census", HEXAGON, FANO, "--table", "markdown").out().lines())
        .containsExactly(
            "| size | value | ρ | graphs |",
            "|--:|--:|--:|--:|",
            "| 3 | 2 | 2/3 | 1 |",
            "| 7 | 5 | 5/7 | 1 |",
            "",
            "graphs 2; skipped 0 without a perfect matching; solved 2");
  }

  @Test
  void regressPrintsItsCasesAndItsSummaryAndNothingElse() {
    Run run = Run.of("regress", FANO, "--heuristic", "paper", "--table", "latex");
    assertThat(run.out())
        .startsWith("\\begin{tabular}{llrrrrl}")
        .contains("fano & paper & 4 & 5 & 5 & 0 & pass \\\\", "paper & 1 & 0 & 0.00 &")
        .endsWith("\\end{tabular}\n");
    assertThat(run.err()).contains("passed");
  }

  @Test
  void aTableDoesNotGoWithJson() {
    for (String command : List.of("solve", "census", "regress")) {
      Run run = Run.of(command, FANO, "--table", "latex", "--json");
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("--table does not go with --json");
    }
  }

  @Test
  void cellsStayTextInMarkdown() {
    Table table = new Table(List.of("graph")).row(List.of("a|b\n<i>*[x](y)_`$&\\"));
    assertThat(table.lines(Table.Style.MARKDOWN))
        .last()
        .isEqualTo("| a\\|b\\\\x0a\\<i\\>\\*\\[x\\](y)\\_\\`\\$\\&\\\\ |");
  }

  @Test
  void cellsStayTextInLatex(@TempDir Path folder) throws IOException {
    Table table = new Table(List.of("graph", "ρ"));
    Latex.HOSTILE.forEach(label -> table.row(List.of(label, "2/3")).note(label));
    String latex = String.join("\n", table.lines(Table.Style.LATEX));
    assertThat(latex).contains("Erd\\H{o}s", "50\\%\\_x & 2/3").doesNotContain("\\end{document}");
    Latex.compileBody(folder, "", latex);
  }
}
