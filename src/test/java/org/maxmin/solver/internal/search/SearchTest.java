package org.maxmin.solver.internal.search;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.certificate.internal.Words;
import org.maxmin.certificate.internal.refutation.Refutation;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.search.proof.Line;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.tree.Rule;
import org.maxmin.solver.suffix.BatchSearch;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.SearchGraphs;
import org.maxmin.testing.TestGraphs;

class SearchTest {
  private static final long ROOMY = 64 << 20;
  private static final Graph QUARTIC = TestGraphs.nearRegular(5, 22, 4);
  private static final int QUARTIC_VALUE = new BatchSearch().value(BitGraph.of(QUARTIC));

  @TempDir Path folder;

  @Test
  void everyProofInFormatTwoIsAccepted() throws IOException {
    List<Rule> rules = List.of(Rule.values());
    for (int seed = 0; seed < 300; seed++) {
      Rule without = rules.get(seed % rules.size());
      Graph graph = SearchGraphs.varied(seed, without == Rule.LEMMAS ? 9 : 16);
      requireProof(graph, EnumSet.of(without, Rule.KINDS), 1 + seed % 2);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {63, 64, 65, 128, 129})
  void provesWideGraphsWithSymmetryAndThreads(int size) throws IOException {
    assertThat(requireProof(Families.crown(size), Set.of(), 2)).isEqualTo(1);
    assertThat(requireProof(Families.circulant(size, 0, 1, 3), Set.of(), 2)).isBetween(1, 3);
    Graph twins = SearchGraphs.scattered(SearchGraphs.withTwins(size, 12), size, size);
    requireProof(twins, Set.of(Rule.SYMMETRY), 2);
  }

  @Test
  void starvingKindsNeverClaimsMoreThanTheLoss() throws IOException {
    int tight = 0;
    BatchSearch batch = new BatchSearch();
    for (int seed = 0; seed < 400; seed++) {
      Graph graph =
          TestGraphs.relabelled(SearchGraphs.withTwins(seed, seed % 2 == 0 ? 6 : 12), seed);
      int value = seed % 2 == 0 ? BruteForce.value(graph) : batch.value(BitGraph.of(graph));
      KindsProver prover = new KindsProver(SetGraph.of(graph));
      while (!prover.exhausted()) {
        prover.prove(prover.provenLoss() + 1, Limits.none());
      }
      assertThat(prover.provenLoss()).as("%s", graph).isLessThanOrEqualTo(graph.items() - value);
      StringWriter proof = new StringWriter();
      prover.write(new Line(proof));
      assertThat(checked(graph, proof)).as("%s", graph).isEqualTo(prover.provenLoss());
      tight += prover.provenLoss() == graph.items() - value ? 1 : 0;
    }
    assertThat(tight).isBetween(200, 399);
  }

  @Test
  void aFullLemmaStoreCostsNodesAndNothingElse() {
    List<Long> nodes = new ArrayList<>();
    for (long bytes : List.of(ROOMY, 0L)) {
      Bounds bounds = start(QUARTIC);
      Search search = new Search(QUARTIC, bounds, Settings.plain(bytes));
      search.run(Limits.none());
      assertThat(List.of(bounds.lower(), bounds.upper())).containsOnly(QUARTIC_VALUE);
      nodes.add(search.nodes());
    }
    assertThat(nodes.get(1)).isGreaterThan(nodes.get(0));
  }

  @Test
  void aRunStoppedAtAnyPointHasTrueBoundsAndGoesOn() {
    Bounds bounds = start(QUARTIC);
    Search search = new Search(QUARTIC, bounds, Settings.plain(ROOMY));
    List<Double> shares = new ArrayList<>();
    while (!bounds.settled()) {
      search.run(polls(shares.size()));
      assertThat(QUARTIC_VALUE).isBetween(bounds.lower(), bounds.upper());
      assertThat(new Starver(QUARTIC).loss(bounds.order().toArray(), Limits.none()))
          .isLessThanOrEqualTo(QUARTIC.items() - bounds.lower());
      shares.add(search.shareDone());
    }
    assertThat(shares).hasSizeGreaterThan(5).anyMatch(share -> share > 0.1 && share < 0.9);
  }

  @Test
  void anOrderThatSellsLessThanTheSearchSaysIsRefused() {
    Graph hexagon = Families.cycle(3);
    Bounds bounds = start(hexagon);
    assertThatThrownBy(() -> Rounds.adopt(hexagon, Order.asListed(3), 3, bounds, Limits.none()))
        .hasMessageContaining("the adversary beats an order that the search accepted");
    assertThat(bounds.lower()).isZero();
  }

  @Test
  void aCheckpointCarriesLemmasAndProofOverTornTails() throws IOException {
    int runs = 0;
    for (Bounds bounds = start(QUARTIC); !bounds.settled(); runs++) {
      bounds = new Bounds(bounds.order(), bounds.lower(), QUARTIC.items());
      try (Search search = new Search(QUARTIC, bounds, saved(2))) {
        search.run(polls(40 + 4 * runs));
        StringWriter proof = new StringWriter();
        search.writeProof(proof, share -> {});
        assertThat(checked(QUARTIC, proof)).isEqualTo(QUARTIC.items() - bounds.upper());
      }
      if (Files.exists(folder.resolve("lemmas.bin"))) {
        Files.writeString(folder.resolve("lemmas.bin"), "half a block", APPEND);
      }
    }
    assertThat(runs).isGreaterThan(1);
    Bounds restored = start(QUARTIC);
    new Search(QUARTIC, restored, saved(2)).close();
    assertThat(restored.upper()).isEqualTo(QUARTIC_VALUE);
  }

  @Test
  void aDamagedOrForeignCheckpointIsRefusedAndLeftAlone() throws IOException {
    Graph fano = Families.plane(2);
    try (Search search = new Search(fano, start(fano), saved(2))) {
      search.run(Limits.none());
    }
    assertThatThrownBy(() -> new Search(QUARTIC, start(QUARTIC), saved(2)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the checkpoint holds 'graph ");
    assertThatThrownBy(() -> new Search(fano, start(fano), saved(1)))
        .hasMessageContaining("format 2");
    for (String name : List.of("lemmas.txt", "lemmas.bin")) {
      Path file = folder.resolve(name);
      byte[] whole = Files.readAllBytes(file);
      for (int at = 0; at < 2 * whole.length; at++) {
        byte[] damaged = Arrays.copyOf(whole, at % 2 == 0 ? whole.length : at / 2);
        if (at % 2 == 0) {
          damaged[at / 2] ^= 1;
        }
        Files.write(file, damaged);
        assertThatThrownBy(() -> new Search(fano, start(fano), saved(2)))
            .isInstanceOf(BadInputException.class);
        assertThat(file).hasBinaryContent(damaged);
      }
      Files.write(file, whole);
    }
  }

  private int requireProof(Graph graph, Set<Rule> without, int threads) throws IOException {
    Bounds bounds = start(graph);
    try (Search search = new Search(graph, bounds, new Settings(ROOMY, 2, folder, null, without))) {
      search.run(Limits.none().withThreads(threads));
      StringWriter proof = new StringWriter();
      search.writeProof(proof, share -> {});
      int loss = new Starver(graph).loss(bounds.order().toArray(), Limits.none());
      assertThat(checked(graph, proof))
          .as("%s", graph)
          .isEqualTo(loss)
          .isEqualTo(search.provenLoss());
      return loss;
    }
  }

  private Settings saved(int format) {
    return new Settings(ROOMY, format, folder, folder, Set.of());
  }

  private static int checked(Graph graph, StringWriter proof) throws IOException {
    byte[] text = ("\n" + proof + "end\n").getBytes(US_ASCII);
    return Refutation.check(graph, new Words(new ByteArrayInputStream(text), "proof")).loss();
  }

  private static Limits polls(int count) {
    AtomicInteger left = new AtomicInteger(count);
    return Limits.none().withStop(() -> left.decrementAndGet() < 0);
  }

  private static Bounds start(Graph graph) {
    return new Bounds(Order.random(graph.items(), new SplittableRandom(0)), 0, graph.items());
  }
}
