package org.maxmin.certificate.internal.hints;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.internal.Hints;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class LowerHintsTest {
  /** The example of docs/certificates.md: items 3 and 5 are each at risk, but not together. */
  private static final Graph BLOCKS = Families.threeBlock(2);

  private static final Order DEALT = Order.of(0, 2, 4, 1, 3, 5);
  private static final String GOES_ON = "the line ends while a case is open";

  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sells 4                               | holds 4
          sells 5                               | prove 4 sold, not 5
          join 3 5;try 3 . .;sells 5            | holds 5
          join 5 3;try 3 . .;sells 3            | holds 3
          join 3 5;try 3 . .;sells 6            | prove 5 sold, not 6
          join 3 5;try .;sells 5                | while 2 items might still starve
          join 3 5;try 3 .;sells 5              | ends while a case is open
          join 3 5;try 3 . . .;sells 5          | more on the line
          join 3 5;try 3 5 . . .;sells 5        | item 5 cannot be tried
          join 3 5;try 3 . 5 . .;sells 5        | item 5 cannot be tried
          join 3 5;try 1 . .;sells 5            | item 1 cannot be tried
          join 3 5;try 6 . .;sells 5            | item 6 cannot be tried
          join 3;try 5 . .;sells 5              | item 5 cannot be tried
          join 3;try 3 . .;sells 5              | while 1 items might still starve
          join 3;try 3 3 . . .;sells 5          | item 3 cannot be tried
          join 3 3;try 3 . .;sells 5            | item 3 is not the earliest
          join 1 3;try 1 . .;sells 5            | item 1 is not the earliest
          join 6;try .;sells 5                  | item 6 is not the earliest
          join 3 5;try 3 . .;join 5;try .       | item 5 is not the earliest
          join 3 5;sells 5                      | begins with 'try'
          try .;sells 5                         | begins with 'sells'
          matching 0 2 0 3;sells 1              | buyer 0 cannot have item 3
          matching 0 2 1 2;sells 1              | buyer 1 cannot have item 2
          matching 0 0;sells 1                  | buyer 0 cannot have item 0
          matching 6 0;sells 1                  | buyer 6 cannot have item 0
          matching 0 6;sells 1                  | buyer 0 cannot have item 6
          """)
  void eachRuleIsHeldTo(String lines, String verdict) throws IOException {
    assertThat(verdict(BLOCKS, DEALT, lines.replace(';', '\n'))).contains(verdict);
  }

  @Test
  void aMatchingProvesHalfItsSizeRoundedUp() throws IOException {
    // Item 0 can serve any one buyer, so all other items are at risk.
    Graph graph = Graph.of("g", 5, 6, (u, v) -> v == 0 || v == u + 1);
    Order order = Order.asListed(6);
    String matching = "matching 0 1 1 2 2 3 3 4 4 5\n";
    assertThat(verdict(graph, order, matching + "sells 3")).isEqualTo("holds 3");
    assertThat(verdict(graph, order, matching + "sells 4")).contains("prove 3 sold");
    assertThat(verdict(graph, order, "matching 0 1 1 2 2 3 3 4\nsells 3")).contains("prove 2 sold");
  }

  /** A forger who may ask the checker about every word gets as far as the truth and no further. */
  @Test
  void whateverTheCheckerLetsThroughIsExactlyWhatTheOrderSells() throws IOException {
    int joins = 0;
    for (int seed = 0; seed < 60; seed++) {
      Graph graph =
          seed % 2 == 0 ? TestGraphs.nearRegular(seed, 11, 4) : TestGraphs.mixed(seed / 2, 10);
      Order order = Order.random(graph.items(), random);
      List<Integer> atRisk = new ArrayList<>();
      for (int item : order.toArray()) {
        if (verdict(graph, order, "join " + item + "\ntry").contains(GOES_ON)) {
          atRisk.add(item);
        }
      }
      int sold = graph.items() - atRisk.size();
      String join = "join " + atRisk.toString().replaceAll("[^0-9]+", " ");
      String text = "";
      while (!atRisk.isEmpty()
          && (text = forge(graph, order, text + join + "\ntry", atRisk)) != null) {
        assertThat(verdict(graph, order, text + "sells " + ++sold)).startsWith("holds");
        join = "join " + atRisk.get(0);
        joins++;
      }
      assertThat(sold).as("%s %s", graph, order).isEqualTo(BruteForce.worstCase(graph, order));
    }
    assertThat(joins).isGreaterThan(40);
  }

  /** Ends a case if it may and else tries the earliest item that it may; null if stuck. */
  private static String forge(Graph graph, Order order, String text, List<Integer> items)
      throws IOException {
    String ended = verdict(graph, order, text + " .\nsells 0");
    if (ended.startsWith("holds")) {
      return text + " .\n";
    }
    if (ended.contains(GOES_ON)) {
      return forge(graph, order, text + " .", items);
    }
    for (int item : items) {
      if (verdict(graph, order, text + " " + item).contains(GOES_ON)) {
        return forge(graph, order, text + " " + item, items);
      }
    }
    return null;
  }

  @Test
  void noChangeToHintsOrToTheirGraphProvesTooMuch() throws IOException {
    int refused = 0;
    for (int seed = 0; seed < 60; seed++) {
      Graph graph = TestGraphs.nearRegular(seed, 11, 3 + seed % 3);
      Order order = Order.random(11, random);
      var hints = new StringBuilder();
      int sold = Hints.write(graph, order, 11, Limits.none(), hints);
      assertThat(sold).isEqualTo(BruteForce.worstCase(graph, order));
      String proof = hints.substring(0, hints.lastIndexOf("sells"));
      List<String> lines = proof.lines().toList();
      for (int round = 0; round < 20 && !lines.isEmpty(); round++) {
        int at = random.nextInt(lines.size() / 2) * 2;
        String more = mutated(lines.get(at)) + "\n" + mutated(lines.get(at + 1)) + "\n";
        assertThat(verdict(graph, order, proof + more + "sells " + (sold + 1)))
            .doesNotStartWith("holds");
      }
      for (int round = 0; round < 8; round++) {
        int edge = random.nextInt(121);
        Graph other = Graph.of("other", 11, 11, (u, v) -> graph.wants(u, v) ^ (11 * u + v == edge));
        if (BruteForce.worstCase(other, order) < sold) {
          assertThat(verdict(other, order, hints.toString())).doesNotStartWith("holds");
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(10);
  }

  /**
   * No item may be tried once it is closed, so a checker that closes more or less refuses these.
   */
  @Test
  void onDenseGraphsItClosesJustWhatTheAdversaryDoes() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Graph graph =
          seed % 4 == 0 ? Families.plane(4) : TestGraphs.nearRegular(seed, 18, 3 + seed % 4);
      Order order = Order.random(graph.items(), random);
      var hints = new StringBuilder();
      int sold = Hints.write(graph, order, graph.items(), Limits.none(), hints);
      assertThat(sold).isEqualTo(Adversary.worstCase(graph, order, Limits.none()).upper());
      assertThat(verdict(graph, order, hints.toString())).isEqualTo("holds " + sold);
    }
  }

  private String mutated(String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    int place = random.nextInt(1, words.size());
    switch (random.nextInt(4)) {
      case 0 -> words.remove(place);
      case 1 -> words.set(place, "" + random.nextInt(11));
      case 2 -> words.add(place, words.get(random.nextInt(1, words.size())));
      default -> {}
    }
    return String.join(" ", words);
  }

  private static String verdict(Graph graph, Order order, String lines) throws IOException {
    var words = new Words(new ByteArrayInputStream(("\n" + lines + "\n").getBytes(UTF_8)), "hints");
    try {
      return "holds " + LowerHints.check(graph, order, words);
    } catch (CheckFailedException | BadInputException refusal) {
      return refusal.getMessage();
    }
  }
}
