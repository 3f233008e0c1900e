package org.maxmin.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.certificate.Checker;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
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

  /** Plays the adversary of the proof in the docs against random orders. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7})
  void copiesOfTheVerticesOfACompleteGraphLoseATriangularNumber(int copies) {
    int kinds = 2 * copies + 1;
    List<int[]> pairs = new ArrayList<>();
    for (int first = 0; first < kinds; first++) {
      for (int second = first + 1; second < kinds; second++) {
        pairs.add(new int[] {first, second});
      }
    }
    int size = pairs.size();
    Graph graph =
        Graph.of(
            "", size, size, (u, v) -> pairs.get(u)[0] == v % kinds || pairs.get(u)[1] == v % kinds);
    for (int seed = 0; seed < 50; seed++) {
      Order order = Order.random(size, new SplittableRandom(seed));
      int[] step = stepOfEachKind(order, copies);
      int[] buyers =
          IntStream.range(0, size)
              .boxed()
              .sorted(
                  Comparator.comparingInt(
                      u -> Math.min(step[pairs.get(u)[0]], step[pairs.get(u)[1]])))
              .mapToInt(Integer::intValue)
              .toArray();
      assertThat(Play.greedy(graph, order, Arrivals.of(buyers)).loss())
          .isGreaterThanOrEqualTo(copies * (copies + 1) / 2);
    }
  }

  /** Step i picks the kind left whose i-th copy comes last; the others keep the value copies. */
  private static int[] stepOfEachKind(Order order, int copies) {
    int[] step = new int[2 * copies + 1];
    Arrays.fill(step, copies);
    for (int i = 0; i < copies; i++) {
      int[] seen = new int[step.length];
      int latest = 0;
      for (int item : order.toArray()) {
        int kind = item % step.length;
        latest = step[kind] == copies && seen[kind]++ == i ? kind : latest;
      }
      step[latest] = i;
    }
    return step;
  }
}
