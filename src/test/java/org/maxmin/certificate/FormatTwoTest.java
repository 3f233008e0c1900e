package org.maxmin.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.certificate.internal.Serving;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.TestGraphs;

/** The frame of format 2: what goes last, the simple pieces and the sum rule. */
class FormatTwoTest {
  /** Format 2 as first released, with the pieces that need no search. It must verify for ever. */
  private static final Path SAMPLE = Path.of("src/test/resources/formats/pieces-v2.cert");

  @Test
  void theStoredSampleStillVerifies() throws IOException {
    assertThat(Files.readString(SAMPLE)).contains("\nlast ", "\ntargets ", "\nsurplus ");
    assertThat(Checker.verify(SAMPLE).optimal()).isTrue();
  }

  @Test
  void soDoesTheOneWithHintsAndEveryLineOfARefutation() throws IOException {
    Path sample = SAMPLE.resolveSibling("refutations-v2.cert");
    assertThat(Files.readString(sample))
        .contains("\ntry ", "\nlemma ", "\nskip ", "\nimage ", "\nkinds ", "\ncase ");
    assertThat(Checker.verify(sample)).returns(44, Claim::lower).returns(44, Claim::upper);
  }

  @Test
  void theExamplesOnThePageVerify() throws IOException {
    List<String> examples =
        Arrays.stream(Files.readString(Path.of("docs/certificates.md")).split("```(text\n)?"))
            .filter(block -> block.startsWith("maxmin-certificate "))
            .toList();
    assertThat(examples).hasSizeGreaterThan(1);
    examples.forEach(text -> assertThat(outcome(text)).isInstanceOf(Claim.class));
  }

  /** Two hexagons, 0 to 2 and 3 to 5, and the items 6 to 8, which only buyer 0 wants. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          targets 2 0 1;targets 3 4 5;surplus 6 7 8;bounds 0 5 | value 0 to 5, verified in 3 steps
          piece 2 1 0;lemma 7 0/1;conclude 1;end;bounds 0 8 | value 0 to 8, verified in 2 steps
          piece 2 1 0;lemma 7 0/1;conclude 1;end;bounds 0 7 | the pieces show only 8
          piece 6 0 1 2;lemma 7 0/1;conclude 1;end;bounds 0 8 | value 0 to 8
          piece 1 0;lemma 3 0/1;conclude 1;end;bounds 0 8 | mutant:15
          piece 0 1 2;lemma f 0/1;conclude 1;end;bounds 0 8 | beyond the 3 that exist
          bounds 0 9 | value 0 to 9
          targets 0 1 2;targets 3 4 5;surplus 6 7 8;bounds 0 4 | the pieces show only 5
          bounds 0 10 | exceeds the number of items
          bounds 1 9 | the hints show only 0
          targets 0 1 2;targets 0 1 2;bounds 0 7 | item 0 is in a piece already
          surplus 6 6;bounds 0 8 | item 6 is in a piece already
          targets;bounds 0 8 | the piece has no item
          targets 9;bounds 0 8 | the part has no item 9
          targets 0 1;bounds 0 8 | target 0 cannot be starved
          targets 6;bounds 0 8 | target 6 cannot be starved
          targets 6 7;targets 8;bounds 0 7 | target 8 cannot be starved
          surplus 0 1 2;bounds 0 9 | 3 items with 3 buyers are no surplus
          cases 7 0/1;bounds 0 8 | expected 'targets'
          """)
  void eachPieceKeepsToItsRule(String lines, String verdict) {
    Graph graph =
        Graph.of("", 9, new int[][] {{1, 2, 6, 7, 8}, {0, 2}, {0, 1, 4, 5}, {3, 5}, {3, 4}});
    String value = lines.substring(lines.indexOf("bounds")).replace("bounds", "value");
    String body = "first 0;part 0;sells 0;" + lines + ";" + value;
    assertThat(outcome(certificate(graph, body))).asString().contains(verdict);
  }

  @Test
  void onlyItemsThatAreNotAtRiskMayGoLast() {
    String lastTwo = "first 0;last 2;value 2 2";
    assertThat(outcome(certificate(Graph.of("", 2, 2, (u, v) -> true), lastTwo)))
        .hasToString(": value 2, verified in 0 steps");
    assertThat(outcome(certificate(Graph.of("", 1, 2, (u, v) -> true), lastTwo)))
        .asString()
        .contains("item 1 is at risk");
    assertThat(outcome(certificate(Graph.of("", 1, 2, (u, v) -> true), "first 1;last 1;value 2 2")))
        .asString()
        .contains("item 1 is at risk");
    String inFormatOne = certificate(Graph.of("", 2, 2, (u, v) -> true), lastTwo);
    assertThat(outcome(inFormatOne.replace("certificate 2", "certificate 1")))
        .asString()
        .contains("nobody's only remaining wish");
  }

  @Test
  void setsOfAnyLengthAreReadBitForBit() throws IOException {
    var random = new Random(1);
    for (int size : new int[] {1, 4, 60, 63, 64, 65, 124, 127, 128, 129, 200}) {
      for (int round = 0; round < 10; round++) {
        BigInteger set = new BigInteger(size, random);
        assertThat(BitSet.valueOf(words("0" + set.toString(16)).set(size)).stream().boxed())
            .containsExactlyElementsOf(
                IntStream.range(0, size).filter(set::testBit).boxed().toList());
        Words beyond = words(set.setBit(size + round * round).toString(16));
        assertThatThrownBy(() -> beyond.set(size)).hasMessageContaining("beyond the " + size);
      }
    }
  }

  private static Words words(String line) {
    return new Words(new ByteArrayInputStream((line + "\n").getBytes(UTF_8)), "line");
  }

  @Test
  void noItemIsSoldTwice() {
    Graph edge = Graph.of("", 1, 1, (u, v) -> true);
    for (String body : List.of("first 2", "first 1;last 1", "first 0;last 2")) {
      assertThat(outcome(certificate(edge, body + ";value 2 2"))).asString().contains("too few");
    }
    assertThat(outcome(certificate(edge, "first 1;part 1"))).asString().contains("is not left");
  }

  @Test
  void servingAgreesWithAMaximumMatching() {
    var random = new SplittableRandom(1);
    for (Graph graph : TestGraphs.mixedList(200, 12)) {
      Serving serving = new Serving(graph);
      for (int round = 0; round < 10; round++) {
        int allowed = random.nextInt() | random.nextInt();
        int[] all = Order.random(graph.buyers(), random).toArray();
        int[] buyers = Arrays.copyOf(all, random.nextInt(all.length + 1));
        Graph among =
            Graph.of(
                "",
                buyers.length,
                graph.items(),
                (u, v) -> graph.wants(buyers[u], v) && (allowed >> v & 1) != 0);
        assertThat(serving.possible(buyers, item -> (allowed >> item & 1) != 0))
            .isEqualTo(Matching.maximum(among).size() == buyers.length);
      }
    }
  }

  private static String certificate(Graph graph, String body) {
    StringBuilder text = new StringBuilder("maxmin-certificate 2;graph \"\";items");
    graph.itemLabels().forEach(label -> text.append(" \"").append(label).append('"'));
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      text.append(";buyer \"").append(buyer).append("\" ").append(listed(graph.itemsOf(buyer)));
    }
    text.append(";checksum 0;order ").append(listed(Order.asListed(graph.items()).toArray()));
    return CheckerTest.withChecksum((text + ";" + body + ";end;").replace(';', '\n'));
  }

  private static String listed(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(String::valueOf).collect(Collectors.joining(" "));
  }

  private static Object outcome(String certificate) {
    return CheckerTest.outcome(certificate.getBytes(UTF_8));
  }
}
