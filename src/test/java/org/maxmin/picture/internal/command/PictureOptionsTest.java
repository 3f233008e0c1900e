package org.maxmin.picture.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;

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
  void aHugeGraphIsRefusedAndNothingIsWritten() {
    for (Graph graph : List.of(Families.cycle(2001), Families.complete(224, 224))) {
      String text = GraphWriter.text(graph, Format.MTX);
      Run run =
          Run.withInput(
              text, "evaluate", "-", "--heuristic", "paper", "--svg", folder.resolve("a"));
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).contains("too large to draw").hasLineCount(1);
    }
    assertThat(folder).isEmptyDirectory();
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
