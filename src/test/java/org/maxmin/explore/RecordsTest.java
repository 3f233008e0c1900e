package org.maxmin.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.maxmin.certificate.Checker;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.io.GraphReader;

/** The table of records in the docs, against the graphs and certificates that it names. */
class RecordsTest {
  private static final Path RECORDS = Path.of("instances/records");
  private static final Pattern ROW =
      Pattern.compile("\\| ([^|]+) \\| \\**(\\d+/\\d+)\\** \\| (\\d+) \\| `([\\w-]+)` \\|");

  @Test
  void everyRecordIsInItsClassAndHasACertificateForItsRatio() throws IOException {
    List<String> named = new ArrayList<>();
    Matcher row = ROW.matcher(Files.readString(Path.of("docs/records.md")));
    while (row.find()) {
      String name = row.group(4);
      named.addAll(List.of(name + ".mtx", name + ".cert.gz"));
      Graph graph = GraphReader.read(RECORDS.resolve(name + ".mtx"));
      var claim = Checker.verify(RECORDS.resolve(name + ".cert.gz"));
      assertThat(claim.graph()).isEqualTo(graph);
      assertThat(graph.items()).hasToString(row.group(3));
      assertThat(claim.lower()).isEqualTo(claim.upper());
      assertThat(new Fraction(claim.upper(), graph.items())).hasToString(row.group(2));
      String words = row.group(1);
      int degree = words.matches("\\d-regular") ? words.charAt(0) - '0' : GraphClass.ANY_DEGREES;
      var among = new GraphClass(true, true, words.contains("Hamiltonian"), degree);
      assertThat(among.contains(BitGraph.of(graph), Limits.none())).as(name).isTrue();
    }
    assertThat(RECORDS.toFile().list()).hasSameElementsAs(named);
  }
}
