package org.maxmin.certificate.internal.refutation;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxmin.certificate.internal.refutation.PlainRules.members;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.certificate.internal.Words;
import org.maxmin.certificate.internal.refutation.PlainRules.Claim;
import org.maxmin.certificate.internal.refutation.PlainRules.Threat;
import org.maxmin.game.Bounds;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.solver.internal.search.Search;
import org.maxmin.solver.internal.search.Settings;
import org.maxmin.solver.internal.search.tree.Rule;
import org.maxmin.testing.SearchGraphs;
import org.maxmin.testing.TestGraphs;

/** Feeds the checker changed and random lines. Whatever the checker lets in must be true. */
class RefutationTest {
  private static final int REFUSED = -1;

  /** Two hexagons: buyer u wants the other items of her own. */
  private static final Graph HEXAGONS = Graph.of("two", 6, 6, (u, v) -> u != v && u / 3 == v / 3);

  private record Kinds(long items, long buyers, int loss) {}

  @Test
  void acceptsJustTheStepsThatTheDocsAllowAndThoseAreTrue(@TempDir Path folder) throws IOException {
    int resting = 0;
    int refused = 0;
    for (int seed = 0; seed < 200; seed++) {
      Graph whole =
          seed % 3 == 0 ? SearchGraphs.withTwins(seed, 7) : TestGraphs.nearRegular(seed, 7, 3);
      int buyers = Math.max(2, whole.buyers() - 1 - seed % 2);
      Graph graph = Graph.of("short of buyers", buyers, whole.items(), whole::wants);
      PlainRules rules = new PlainRules(BitGraph.of(graph));
      var random = new SplittableRandom(seed);
      List<Claim> steps = new ArrayList<>();
      String proof = "";
      for (String[] sound : stepsOfTheSearch(graph, folder)) {
        for (int attempt = 0; attempt < 12; attempt++) {
          Claim claim = changed(Claim.of(sound[1], sound[2]), graph, random);
          int skipped = steps.isEmpty() || attempt % 4 > 0 ? 0 : 1 + random.nextInt(steps.size());
          String line = skipped > 0 ? "skip " + claim + " " + skipped : "lemma " + claim;
          boolean allowed =
              skipped > 0
                  ? rules.allowsSkip(claim, steps.get(skipped - 1))
                  : rules.allowsLemma(claim, steps);
          int least = claim.threats().stream().mapToInt(Threat::need).min().orElseThrow();
          assertThat(loss(graph, proof + line + "\nconclude " + (steps.size() + 1)))
              .as("%s%n%s%s", graph, proof, line)
              .isEqualTo(allowed ? least : REFUSED);
          if (allowed && Long.bitCount(claim.items()) <= 5 + attempt % 2) {
            assertThat(rules.isTrue(claim)).as("%s%n%s%s", graph, proof, line).isTrue();
            resting += skipped == 0 && !rules.allowsLemma(claim, List.of()) ? 1 : 0;
          }
          refused += allowed ? 0 : 1;
        }
        steps.add(Claim.of(sound[1], sound[2]));
        proof += String.join(" ", sound) + "\n";
      }
    }
    assertThat(resting).as("small lemmas that need an earlier step").isGreaterThan(10);
    assertThat(refused).isGreaterThan(1000);
  }

  @Test
  void everyClaimAboutKindsThatItAcceptsIsTrue() throws IOException {
    int deep = 0;
    for (int seed = 0; seed < 30; seed++) {
      Graph graph = TestGraphs.relabelled(SearchGraphs.withTwins(seed, 6), seed);
      PlainRules rules = new PlainRules(BitGraph.of(graph));
      long everybody = BitGraph.firstBits(graph.buyers());
      var random = new SplittableRandom(seed);
      List<Kinds> claims = new ArrayList<>(List.of(new Kinds(0, 0, 0)));
      String proof = "";
      for (int attempt = 0; attempt < 1200 && claims.size() < 40; attempt++) {
        Kinds claim =
            new Kinds(
                most(graph.items(), random),
                random.nextInt(4) == 0 ? everybody : everybody & random.nextLong(),
                random.nextInt(1, 4));
        String lines = guessCases(claim, claims, rules, random);
        int loss = loss(graph, proof + lines);
        if (loss != REFUSED) {
          assertThat(rules.isTrue(claim.items, claim.buyers, claim.loss))
              .as("%s%n%s%s", graph, proof, lines)
              .isTrue();
          claims.add(claim);
          proof += lines;
          assertThat(loss)
              .isEqualTo(
                  claims.stream()
                      .mapToInt(c -> c.buyers == everybody ? c.loss : 0)
                      .max()
                      .orElse(0));
          deep += claim.loss > 1 ? 1 : 0;
        }
      }
    }
    assertThat(deep).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lemma 7 0/1; conclude 1 | 1",
        "lemma 3f 0/2; conclude 1 | 2",
        "lemma 3f 0/2; lemma 7 0/1; conclude 1; conclude 2 | 2",
        "lemma 3f 0/2 | 0",
        "lemma 7 0/1; automorphism 3 4 5 0 1 2 3 4 5 0 1 2; image 1 1; skip 38 0/1 2 | 0",
        "lemma 7 0/1; automorphism 3 4 5 0 1 2 3 4 5 0 1 2; image 1 1; skip 7 0/1 2 | -1",
        "lemma 7 1/1; automorphism 1 0 2 3 4 5 1 0 2 3 4 5; image 1 1 | -1",
        "lemma f 10/1; automorphism 3 4 5 0 1 2 3 4 5 0 1 2; image 1 1; skip 39 2/1 2 | 0",
        "lemma f 10/1; automorphism 3 4 5 0 1 2 3 4 5 0 1 2; image 1 1; skip 39 10/1 2 | -1",
        "automorphism 1 0 2 3 4 5 0 1 2 3 4 5 | -1",
        "automorphism 0 1 2 0 1 2 0 1 2 0 1 2 | -1",
        "automorphism 0 1 2 3 4 5 0 1 2 3 4 | -1",
        "lemma 7 0/1; image 1 1 | -1",
        "lemma 7 0/1; automorphism 0 1 2 3 4 5 0 1 2 3 4 5; image 1 0 | -1",
        "image 1 | -1",
        "skip 7 0/3 1 | -1",
        "lemma 7 0/1; conclude 2 | -1",
        "lemma 7 0/1; conclude 0 | -1",
        "lemma 3f 0/3 | -1",
        "lemma 0 0/1 | -1",
        "lemma 7 0/0 | -1",
        "lemma 47 0/1 | -1",
        "lemma 7 40/1 | -1",
        "kinds 7 3f 1 7; case 0 0 2 1; case 1 0 2 0; case 2 0 1 0 | 1",
        "kinds 7 3f 2 7; case 0 0 2 1; case 1 0 2 0; case 2 0 1 0 | -1",
        "kinds 7 3f 1 7; case 0 1 2 1; case 1 0 2 0; case 2 0 1 0 | -1",
        "kinds 7 3f 1 7; case 0 0 2 1; case 2 0 1 0; case 1 0 2 0 | -1",
        "kinds 7 3f 1 7; case 0 0 1 2; case 1 0 2 0; case 2 0 1 0 | -1",
        "kinds 7 3f 1 7; case 0 0 2; case 1 0 2 0; case 2 0 1 0 | -1",
        "kinds 7 3f 1 7; case 0 0 2 6; case 1 0 2 0; case 2 0 1 0 | -1",
        "kinds 3 3f 1 7; case 0 0 2 1; case 1 0 2 0; case 2 0 1 0 | -1",
        "kinds 7 7 1 7; case 0 0 2 1; case 1 0 2 0; case 2 0 1 0;"
            + " kinds 3f 3f 2 38; case 3 1 5 4; case 4 1 5 3; case 5 1 4 3 | 2",
        "kinds 1 0 1 1; case 0 0; kinds 39 3f 2 38; case 3 1 5 4; case 4 1 5 3; case 5 1 4 3 | -1",
        "kinds 7 3f 1 0 | -1"
      })
  void judgesEachKindOfLine(String lines, int expected) throws IOException {
    assertThat(loss(HEXAGONS, lines.replace("; ", "\n"))).isEqualTo(expected);
  }

  /** Buyer 0 gets item 2, whose twins are 1 and 3, and is then left out of a claim on one item. */
  @ParameterizedTest
  @CsvSource({"1, 0", "3, -1", "0, -1"})
  void aBuyerWhoIsLeftOutMayWantOnlyLowerTwinsOfHerItem(int item, int expected) throws IOException {
    Graph graph = Graph.of("kinds", 5, new int[][] {{0, 1, 2, 3, 4}, {4}, {0}});
    String alone = "kinds %1$x 0 1 %1$x\ncase %2$d 0\n".formatted(1 << item, item);
    assertThat(loss(graph, alone + "kinds 1f 1 2 14\ncase 2 0 4\ncase 4 1 2")).isEqualTo(expected);
  }

  @Test
  void lemmasAreToldApartByTheirItemsAndNotByAHash() {
    assertThat(Bits.members(Bits.of(130, 129, 1, 70))).containsExactly(1, 70, 129);
    assertThat(new Bits.Key(Bits.of(130, 1, 70)))
        .isEqualTo(new Bits.Key(Bits.of(130, 1, 70)))
        .isNotEqualTo(new Bits.Key(Bits.of(130, 1, 71)));
  }

  @Test
  void anAssignmentAgreesWithAMaximumMatchingAlsoPastOneWord() {
    var random = new SplittableRandom(1);
    int[] verdicts = new int[2];
    for (int seed = 0; seed < 400; seed++) {
      int size = seed % 40 == 0 ? 130 : 6 + seed % 12;
      Graph graph = TestGraphs.nearRegular(seed, size, seed % 80 == 0 ? 50 : 2 + seed % 3);
      // One assignment answers many questions, and nothing of one may help with the next.
      Assignment assignment = new Assignment(new Piece(graph));
      for (int question = 0; question < (size > 64 ? 1 : 10); question++) {
        long[] waiting = someOf(size, 0.3 + 0.06 * question, random);
        long[] within = someOf(size, 0.6 + 0.4 * random.nextDouble(), random);
        if (assignment.serve(waiting, Bits.of(size, IntStream.range(0, size).toArray()))) {
          assignment.starveWithin(within);
          for (int item : Bits.members(within)) {
            boolean possible = canStarve(graph, item, waiting, within);
            assertThat(assignment.starves(item)).as("%s, item %d", graph, item).isEqualTo(possible);
            verdicts[possible ? 1 : 0]++;
          }
        }
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(1000);
  }

  private static long[] someOf(int size, double share, SplittableRandom random) {
    return Bits.of(
        size, IntStream.range(0, size).filter(i -> random.nextDouble() < share).toArray());
  }

  private static boolean canStarve(Graph graph, int item, long[] waiting, long[] within) {
    IntPredicate needs = u -> graph.wants(u, item) || Bits.has(waiting, u);
    Graph allowed =
        Graph.of(
            "",
            graph.buyers(),
            graph.items(),
            (u, v) ->
                needs.test(u)
                    && graph.wants(u, v)
                    && v != item
                    && (Bits.has(within, v) || !graph.wants(u, item)));
    return Matching.maximum(allowed).size()
        == IntStream.range(0, graph.buyers()).filter(needs).count();
  }

  @ParameterizedTest
  @CsvSource({"lemma 7 0", "lemma 7", "cases 7 0/1", "kinds 7 3f 1 7"})
  void aBrokenLineIsBadInput(String line) {
    assertThatThrownBy(() -> loss(HEXAGONS, line)).isInstanceOf(BadInputException.class);
  }

  private static List<String[]> stepsOfTheSearch(Graph graph, Path folder) throws IOException {
    Bounds bounds = new Bounds(Order.asListed(graph.items()), 0, graph.items());
    var settings = new Settings(1 << 20, 2, folder, null, Set.of(Rule.SYMMETRY, Rule.KINDS));
    try (Search search = new Search(graph, bounds, settings)) {
      search.run(Limits.none().withThreads(1));
      StringWriter proof = new StringWriter();
      search.writeProof(proof, share -> {});
      return proof.toString().lines().map(l -> l.split(" ")).filter(w -> w.length > 2).toList();
    }
  }

  /** The claim with one or two small changes, which may or may not harm it. */
  private static Claim changed(Claim claim, Graph graph, SplittableRandom random) {
    long items = claim.items();
    List<Threat> threats = new ArrayList<>(claim.threats());
    for (int changes = random.nextInt(1, 3); changes > 0; changes--) {
      int at = random.nextInt(threats.size());
      long buyers = threats.get(at).buyers();
      int need = threats.get(at).need();
      Threat otherBuyers = new Threat(buyers ^ 1L << random.nextInt(graph.buyers()), need);
      switch (random.nextInt(7)) {
        case 0, 1 -> items ^= 1L << random.nextInt(graph.items());
        case 2 -> threats.set(at, new Threat(buyers, need + 1));
        case 3 -> threats.set(at, new Threat(buyers, Math.max(1, need - 1)));
        case 4 -> threats.add(at, otherBuyers);
        default -> threats.set(at, otherBuyers);
      }
    }
    return new Claim(items == 0 ? 1 : items, threats);
  }

  /** Cases that keep to most of the conditions, and now and then break one. */
  private static String guessCases(
      Kinds claim, List<Kinds> earlier, PlainRules rules, SplittableRandom random) {
    BitGraph graph = rules.graph();
    long chosen = claim.items & most(graph.items(), random);
    StringBuilder lines =
        new StringBuilder(
            "kinds %x %x %d %x\n".formatted(claim.items, claim.buyers, claim.loss, chosen));
    for (int last : members(chosen).toArray()) {
      if (Long.numberOfTrailingZeros(rules.twins(last, chosen)) == last) {
        long gone = rules.twins(last, claim.items) & (2L << last) - 1;
        StringBuilder sold = new StringBuilder();
        for (int buyer : members(graph.buyersOf(last) & claim.buyers).toArray()) {
          long careful = random.nextInt(12) == 0 ? -1L : chosen & ~gone;
          int[] choices = members(graph.itemsOf(buyer) & careful).toArray();
          int item = choices.length == 0 ? last : choices[random.nextInt(choices.length)];
          gone |= 1L << item;
          sold.append(' ').append(item);
        }
        int next = random.nextInt(earlier.size());
        boolean careless = random.nextInt(12) == 0;
        while (!careless && (earlier.get(next).items & (gone | ~claim.items)) != 0) {
          next--;
        }
        lines.append("case ").append(last).append(' ').append(next).append(sold).append('\n');
      }
    }
    return lines.toString();
  }

  private static long most(int vertices, SplittableRandom random) {
    return BitGraph.firstBits(vertices) & (random.nextLong() | random.nextLong());
  }

  private static int loss(Graph graph, String lines) throws IOException {
    var text = new ByteArrayInputStream(("\n" + lines + "\nend\n").getBytes(US_ASCII));
    try {
      return Refutation.check(graph, new Words(text, "proof")).loss();
    } catch (CheckFailedException refused) {
      return REFUSED;
    }
  }
}
