package org.maxmin.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;

class TextReportTest {
  @Test
  void aReportSaysWhatWasReadAndLinesUpItsRows() {
    Graph graph = Families.cycle(3);
    Play play = Play.greedy(graph, Order.of(0, 1, 2), Arrivals.of(0, 1, 2));
    TextReport report = TextReport.about(graph).play(play).row("a very long name", "fits");
    assertThat(report.toString().lines())
        .containsExactly(
            "graph       cycle-3: 3 buyers, 3 items, 6 edges, maximum matching 3",
            "order       v1,v2,v3",
            "arrivals    u1,u2,u3",
            "unsold      (none)",
            "a very long name fits");
  }

  @Test
  void labelsReadBackAsOneCsvRecord() throws IOException {
    List<String> labels = List.of("plain", "a,b", "a\"b", " padded ", "", "é");
    try (CSVParser parser = CSVParser.parse(TextReport.labels(labels), CSVFormat.DEFAULT)) {
      assertThat(parser.getRecords().get(0).toList()).isEqualTo(labels);
    }
  }

  @Test
  void controlCharactersCannotDriveATerminal() {
    assertThat(TextReport.labels(List.of("\033[2J", "a\nb"))).isEqualTo("\\x1b[2J,a\\x0ab");
    assertThat(TextReport.about(Families.cycle(2).withName("\007")).toString()).contains("\\x07:");
  }
}
