package org.maxmin.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.adversary.Adversary;
import org.maxmin.certificate.Checker;
import org.maxmin.explore.internal.Structure;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.io.GraphReader;

/** The tables of records in the docs, against the graphs and certificates that they name. */
class RecordsTest {
  private static final Path RECORDS = Path.of("instances/records");
  private static final Pattern RATIO_ROW =
      Pattern.compile("\\| ([^|]+) \\| \\**(\\d+/\\d+)\\** \\| (\\d+) \\| `([\\w-]+)` \\|");
  private static final Pattern LOSS_ROW =
      Pattern.compile("\\| (\\d+) \\| (\\d+) \\| `([\\w-]+)` \\|");
  private static final Pattern HEURISTIC_ROW =
      Pattern.compile("\\| `([\\w.-]+)` \\| (\\d+) \\| (\\d+) \\|");

  @Test
  void everyRecordIsInItsClassAndHasACertificateForItsValue() throws IOException {
    Set<String> files = new HashSet<>(Set.of("against"));
    for (MatchResult row : rows(RATIO_ROW)) {
      String words = row.group(1);
      int degree = words.matches("\\d-regular") ? words.charAt(0) - '0' : GraphClass.ANY_DEGREES;
      var among = new GraphClass(true, true, words.contains("Hamiltonian"), degree);
      int size = Integer.parseInt(row.group(3));
      assertThat(new Fraction(certifiedValue(row.group(4), size, among, files), size))
          .hasToString(row.group(2));
    }
    for (MatchResult row : rows(LOSS_ROW)) {
      int size = Integer.parseInt(row.group(2));
      assertThat(size - certifiedValue(row.group(3), size, GraphClass.ALL.onlyElementary(), files))
          .hasToString(row.group(1));
    }
    assertThat(RECORDS.toFile().list()).hasSameElementsAs(files);
  }

  @Test
  void everyHeuristicSellsWhatItsRowSays() throws IOException {
    List<MatchResult> rows = rows(HEURISTIC_ROW);
    assertThat(rows.stream().map(row -> row.group(1)))
        .hasSameElementsAs(Heuristics.all().stream().map(Heuristic::name).toList());
    for (MatchResult row : rows) {
      String name = row.group(3).equals("3") ? "hexagon" : "against/" + row.group(1);
      Graph graph = GraphReader.read(RECORDS.resolve(name + ".mtx"));
      Limits limits = Limits.none().withThreads(1);
      Order order = Heuristics.ask(Heuristics.named(row.group(1)), graph, limits).order();
      assertThat(Structure.hasPerfectMatching(BitGraph.of(graph))).isTrue();
      assertThat(graph.items()).hasToString(row.group(3));
      assertThat(graph.items() - Adversary.worstCase(graph, order, limits).play().loss())
          .as(row.group(1))
          .hasToString(row.group(2));
    }
  }

  private static List<MatchResult> rows(Pattern row) throws IOException {
    return row.matcher(Files.readString(Path.of("docs/records.md"))).results().toList();
  }

  private static int certifiedValue(String name, int size, GraphClass among, Set<String> files) {
    files.addAll(List.of(name + ".mtx", name + ".cert.gz"));
    Graph graph = GraphReader.read(RECORDS.resolve(name + ".mtx"));
    var claim = Checker.verify(RECORDS.resolve(name + ".cert.gz"));
    assertThat(claim.graph()).isEqualTo(graph);
    assertThat(graph.items()).isEqualTo(size);
    assertThat(among.contains(BitGraph.of(graph), Limits.none())).as(name).isTrue();
    assertThat(claim.lower()).isEqualTo(claim.upper());
    return claim.upper();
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
