package org.maxmin.picture.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import org.maxmin.testing.Latex;

class PictureOptionsTest {
  private static final String FANO = "instances/fano.mtx";

  @TempDir Path folder;

  @Test
  void solveDrawsTheGameWithTheValueBesideThePapersGuarantee() {
    Path page = folder.resolve("fano.html");
    Path figure = folder.resolve("fano.svg");
    assertThat(Run.of("solve", FANO, "--html", page, "--svg", figure).exit()).isZero();
    assertThat(page).content(UTF_8).startsWith("<!DOCTYPE html>").contains("5/7", "guarantee");
    assertThat(figure).content(UTF_8).startsWith("<svg").contains("5 of 7 items sold");
  }

  @Test
  void thePageOfAHugeGraphSaysWhatItLeavesOut() {
    Graph graph = Families.cycle(2001);
    String text = GraphWriter.text(graph, Format.MTX);
    String order = String.join(",", graph.itemLabels());
    String arrivals = String.join(",", graph.buyerLabels());
    Path page = folder.resolve("a.html");
    Run run =
        Run.withInput(
            text, "evaluate", "-", "--order", order, "--arrivals", arrivals, "--html", page);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(page)
        .content(UTF_8)
        .contains("Left out: the turns", "(the first 1 left out)", "Not drawn: 1,601 early items");
  }

  @Test
  void tikzShowsTheGameAndCompilesWithHostileLabels() throws IOException {
    Path fano = folder.resolve("fano.tex");
    assertThat(Run.of("solve", FANO, "--engine", "search", "--tikz", fano).exit()).isZero();
    List<String> lines = Files.readAllLines(fano);
    assertThat(lines).filteredOn(line -> line.contains("[item, unsold]")).hasSize(2);
    assertThat(lines).filteredOn(line -> line.contains("\\draw[takes]")).hasSize(5);
    assertThat(lines).filteredOn(line -> line.contains("\\draw[wants]")).hasSize(16);
    assertThat(lines).anyMatch(line -> line.endsWith("{$v_{7}$};"));

    int size = Latex.HOSTILE.size();
    Graph twins = Graph.of("%\n\\bad", size, size, (u, v) -> u <= v + 1);
    String text = GraphWriter.text(twins.withLabels(Latex.HOSTILE, Latex.HOSTILE), Format.JSON);
    Path hostile = folder.resolve("hostile.tex");
    Run run = Run.withInput(text, "evaluate", "-", "--heuristic", "paper", "--tikz", hostile);
    assertThat(run.exit()).as(run.err()).isZero();
    Latex.compileBody(folder, "\\usepackage{tikz}", "\\input{fano}\n\n\\input{hostile}");
  }

  @Test
  void filesThatCannotBeWrittenAreRefusedBeforeTheRun() {
    Run missing = Run.of("solve", FANO, "--svg", folder.resolve("none/a.svg"));
    Run same = Run.of("solve", FANO, "--svg", folder.resolve("a"), "--html", folder.resolve("./a"));
    assertThat(missing.err()).contains("no such file or folder");
    assertThat(same.err()).contains("different files");
    assertThat(new Run[] {missing, same}).allMatch(run -> run.exit() == 2 && run.out().isEmpty());
    assertThat(folder).isEmptyDirectory();
  }
}
