package org.maxmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
  void filesThatCannotBeWrittenAreRefusedBeforeTheRun() {
    Run missing = Run.of("solve", FANO, "--svg", folder.resolve("none/a.svg"));
    Run same = Run.of("solve", FANO, "--svg", folder.resolve("a"), "--html", folder.resolve("./a"));
    assertThat(missing.err()).contains("no such file or folder");
    assertThat(same.err()).contains("different files");
    assertThat(new Run[] {missing, same}).allMatch(run -> run.exit() == 2 && run.out().isEmpty());
    assertThat(folder).isEmptyDirectory();
  }
}
