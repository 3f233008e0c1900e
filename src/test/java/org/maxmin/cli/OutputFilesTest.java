package org.maxmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFilesTest {
  private static final String HEXAGON = "instances/hexagon.mtx";

  @AfterEach
  void noFileIsCalledDash() {
    assertThat(Path.of("-")).doesNotExist();
  }

  @Test
  void aCertificateGoesDownAPipeAndTheReportMakesWay() {
    Run solved = Run.of("solve", HEXAGON, "--engine=search", "--certificate", "-");
    assertThat(solved.err()).contains("ρ = 2/3", "certificate -, proof");
    assertThat(Run.withInput(solved.out(), "verify", "-").out()).contains("ρ = 2/3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generate cycle 3 -o - | %%MatrixMarket
          convert G --to json --output=- | {"format"
          evaluate G --heuristic paper --svg - | <
          evaluate G --heuristic paper --html - | <!DOCTYPE
          regress G --heuristic paper --csv - | graph,id
          regress G --heuristic paper --junit - | <?xml
          """)
  void aDashIsStandardOutput(String words, String start) {
    Run run = run(words);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).startsWith(start);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve G --svg x.pdf | --svg writes no .pdf
          evaluate G --svg x.PNG.gz | --svg writes no .png
          solve G --html x.svg | end in .html
          benchmark G --svg x.eps | --svg writes no .eps
          regress G --csv x.xlsx | --csv writes no .xlsx
          regress G --junit x.json | end in .xml
          solve G --certificate x.cert.xz | gzipped if
          convert G --to dot -o x.png | writes no .png
          solve G --svg - --certificate - | cannot both
          hunt --size 3 --loss 1 --out - | needs a folder
          regress G --baseline - --update | needs a file
          """)
  void aNameThatWouldMisleadIsRefused(String words, String cause) {
    Run run = run(words);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void aNameThatPromisesNothingElseIsTaken(@TempDir Path folder) {
    for (String name : List.of("figure", "figure.v2", "a.pdf.svg", "figure.SVG.gz")) {
      assertThat(
              Run.of("evaluate", HEXAGON, "--heuristic=paper", "--svg", folder.resolve(name))
                  .exit())
          .isZero();
      assertThat(folder.resolve(name)).isNotEmptyFile();
    }
  }

  @Test
  void everyFlagThatNamesAFileIsKnownToWriteOrToRead() {
    Commands.parser("").getSubcommands().values().stream()
        .flatMap(command -> command.getCommandSpec().options().stream())
        .filter(option -> option.type() == Path.class && !option.paramLabel().matches("DIR|FOLDER"))
        .filter(option -> !option.longestName().matches("--baseline|--graph|--.*-file"))
        .forEach(option -> assertThat(OutputFiles.FLAGS).containsKey(option.longestName()));
  }

  private static Run run(String words) {
    return Run.of((Object[]) words.replace(" G ", " " + HEXAGON + " ").split(" "));
  }
}
