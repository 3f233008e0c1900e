package org.maxmin.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Files from real writers that are easy to misread. A size of 0 stands for a refusal. */
class FaultsTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/maxmin/io/faults");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "faults.csv", numLinesToSkip = 1)
  void eachGivesItsGraphOrNamesTheCause(
      String file, int buyers, int items, int edges, String message) throws IOException {
    Reading reading =
        Reading.of(Files.readAllBytes(FOLDER.resolve(file)), file, ReadOptions.defaults());
    if (edges == 0) {
      assertThat(reading.refusal()).contains(message);
      return;
    }
    assertThat(reading.graphs())
        .as(reading.refusal())
        .map(graph -> List.of(graph.buyers(), graph.items(), graph.edges()))
        .containsExactly(List.of(buyers, items, edges));
    if (message == null) {
      assertThat(reading.warnings()).isEmpty();
    } else {
      assertThat(reading.warnings()).anyMatch(warning -> warning.contains(message));
    }
  }
}
