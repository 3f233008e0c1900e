package org.maxmin.certificate.internal.format1;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.certificate.internal.Proven;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Order;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

/** The rules of format 1, held against what they mean. */
class FormatOneTest {
  /** Buyer u wants all items but u. */
  private static final Graph HEXAGON = Graph.of("", 3, 3, (u, v) -> u != v);

  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void withoutStepsTheBoundsAreExactlyTheWorstCaseAndTheMaximumMatching() throws IOException {
    for (Graph graph : TestGraphs.mixedList(500, 9)) {
      Order order = Order.random(graph.items(), random);
      int sold = BruteForce.worstCase(graph, order);
      int most = Matching.maximum(graph).size();
      assertThat(check(graph, order, "bounds " + sold + " " + most).lower()).isEqualTo(sold);
      for (String wrong : List.of(sold + 1 + " " + most, "0 " + (most - 1), "0 " + (most + 1))) {
        assertThatThrownBy(() -> check(graph, order, "bounds " + wrong), "%s %s", graph, order)
            .isInstanceOf(CheckFailedException.class);
      }
    }
  }

  @Test
  void aPartHasAtMostOneWordASide() throws IOException {
    String steps = "targets ffffffffffffffff 0/1 ffffffffffffffff;conclude 1;bounds 63 63";
    assertThat(check(Families.crown(64), Order.asListed(64), steps).upper()).isEqualTo(63);
    for (Graph wide : List.of(Families.complete(65, 1), Families.complete(1, 65))) {
      assertThatThrownBy(() -> check(wide, Order.asListed(wide.items()), "bounds 1 1"))
          .hasMessageContaining("more than 64");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cases 0 0/3 | out of range
          targets f 0/1 7 | out of range
          cases 7 0/1,8/1 | out of range
          cases 7 0/1,0/4 | out of range
          cases 7 0 1 | expected a threat
          targets 3 0/1 7 | no non-empty subset
          targets 7 0/2 7;cases 2 1/1 | step 1: target 0 cannot
          cases 7 0/1 1 | refers to step 1
          cases 7 0/1 0 | refers to step 0
          cases 7 0/1;skip 3 0/1 1 | not about its items less one
          cases 7 0/1,0/3;conclude 1 | not one threat
          cases 7 0/1;automorphism 0 1 2 0 1 2;image 1 0 | automorphism 0 is not listed
          automorphism 0 1 2 0 1 2 0 | does not keep
          automorphism 0 1 2 64 1 2 | does not keep
          automorphism 0 1 3 0 1 2 | does not keep
          """)
  void aLineOutsideItsBoundsIsRefused(String lines, String fault) {
    assertThatThrownBy(() -> check(HEXAGON, Order.asListed(3), lines + ";bounds 0 3"))
        .hasMessageContaining(fault);
  }

  @Test
  void anAutomorphismMayNotMergeTwins() {
    for (String images : List.of("0 0 0 1", "0 1 0 0")) {
      Graph twins = Graph.of("", 2, 2, (u, v) -> images.startsWith("0 0") && u == 0);
      assertThatThrownBy(() -> check(twins, Order.asListed(2), "automorphism " + images))
          .hasMessageContaining("does not keep");
    }
  }

  @Test
  void anImageKeepsTheThreatsOfItsLemma() throws IOException {
    String steps = "cases 7 0/1;automorphism 1 0 2 1 0 2;image 1 1;conclude 2;bounds 2 2";
    assertThat(check(HEXAGON, Order.asListed(3), steps)).isEqualTo(new Proven(2, 2, 2));
  }

  @Test
  void everyRandomStepThatIsAcceptedStatesATruth() {
    int accepted = 0;
    for (int seed = 0; seed < 60; seed++) {
      Graph graph = Graph.of("", 3 + seed % 2, 4 + seed % 3 / 2, (u, v) -> random.nextInt(5) < 3);
      BitPart part = new BitPart(graph);
      Lemmas lemmas = new Lemmas();
      List<Integer> proven = new ArrayList<>();
      for (int tries = 0; tries < 400; tries++) {
        if (tryRandomStep(part, lemmas, proven)) {
          assertThat(holds(part, lemmas, lemmas.count())).as("%s", graph).isTrue();
          proven.add(lemmas.count());
        }
      }
      accepted += proven.size();
    }
    assertThat(accepted).isGreaterThan(500);
  }

  private boolean tryRandomStep(BitPart part, Lemmas lemmas, List<Integer> proven) {
    long items = random.nextLong(1, 1L << part.buyersOf.length);
    lemmas.open(items);
    for (int threats = random.nextInt(1, 3); threats > 0; threats--) {
      long buyers = random.nextLong() & random.nextLong() & BitPart.all(part.itemsOf.length);
      lemmas.addThreat(buyers, 1 + random.nextInt(5) / 2);
    }
    lemmas.close();
    int[] premises =
        IntStream.range(0, part.buyersOf.length)
            .filter(v -> (items >> v & 1) != 0)
            .flatMap(
                v -> {
                  var fit =
                      proven.stream().filter(p -> lemmas.items(p) == (items ^ 1L << v)).toList();
                  return fit.isEmpty() ? null : IntStream.of(fit.get(random.nextInt(fit.size())));
                })
            .toArray();
    Inference inference = new Inference(part, lemmas, lemmas.count());
    try {
      switch (random.nextInt(premises.length == 0 ? 2 : 4)) {
        case 0 -> inference.targets(items & (random.nextLong() | random.nextLong()));
        case 1, 2 -> inference.cases(premises);
        default -> inference.skip(premises[0]);
      }
      return true;
    } catch (CheckFailedException refused) {
      return false;
    }
  }

  /** By the definition of a lemma. */
  private static boolean holds(BitPart part, Lemmas lemmas, int lemma) {
    int[] items = IntStream.range(0, 8).filter(v -> (lemmas.items(lemma) >> v & 1) != 0).toArray();
    for (int[] places : BruteForce.permutations(items.length)) {
      int[] order = Arrays.stream(places).map(place -> items[place]).toArray();
      boolean succeeds = false;
      for (int t = 0; t < lemmas.threats(lemma); t++) {
        for (int ranks = 0; ranks < 1 << order.length && !succeeds; ranks++) {
          succeeds =
              Integer.bitCount(ranks) >= lemmas.need(lemma, t)
                  && serves(part, order, ranks, lemmas.buyers(lemma, t), 0, 0);
        }
      }
      if (!succeeds) {
        return false;
      }
    }
    return true;
  }

  /** Whether the buyers from this one on can be served, if they wait or want a starved rank. */
  private static boolean serves(
      BitPart part, int[] order, int starved, long waiting, int buyer, int taken) {
    if (buyer == part.itemsOf.length) {
      return true;
    }
    for (int rank = 0; rank < order.length; rank++) {
      if ((part.itemsOf[buyer] >> order[rank] & 1) != 0) {
        if ((starved >> rank & 1) != 0) {
          return false;
        }
        if ((taken >> rank & 1) == 0
            && serves(part, order, starved, waiting, buyer + 1, taken | 1 << rank)) {
          return true;
        }
      }
    }
    return (waiting >> buyer & 1) == 0 && serves(part, order, starved, waiting, buyer + 1, taken);
  }

  private static Proven check(Graph graph, Order order, String lines) throws IOException {
    byte[] text = ("\n" + lines.replace(';', '\n') + "\n").getBytes(US_ASCII);
    return BitPart.check(graph, order, new Words(new ByteArrayInputStream(text), "part"));
  }
}
