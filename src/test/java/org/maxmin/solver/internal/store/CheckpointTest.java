package org.maxmin.solver.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.certificate.Checker;
import org.maxmin.certificate.Claim;
import org.maxmin.cli.Run;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;
import org.maxmin.testing.Ladder;
import org.maxmin.testing.Stops;
import org.maxmin.testing.TestGraphs;

class CheckpointTest {
  /** Format 1 as first released: a finished run on {@link #CHAIN}. It must open for ever. */
  private static final Path SAMPLE = Path.of("src/test/resources/formats/checkpoint-v1");

  /** The same for a run on nauru, whose proof is still among the search's lemmas. */
  private static final Path LEMMAS = Path.of("src/test/resources/formats/lemmas-v1");

  private static final Graph CHAIN = TestGraphs.chain(Ladder.read("fano"), 4);

  @TempDir Path folder;
  private Path saved;
  private Solver solver;

  @BeforeEach
  void nameTheFolder() {
    saved = folder.resolve("saved");
    solver = Solver.using(Engine.SEARCH).withCheckpoint(saved);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void manyShortRunsNeverFallBackAndEndWithACertificate(int format) {
    Graph graph = Families.copies(Ladder.read("quartic-22"), 2);
    Path file = folder.resolve("proof");
    Solver certifying = solver.withCertificate(file).withCertificateFormat(format);
    Solution last = certifying.withLimits(Stops.after(0)).solve(graph);
    int runs = 0;
    for (int looks = 20; !last.optimal(); looks += looks / 2, runs++) {
      Solution next = certifying.withLimits(Stops.after(looks)).solve(graph);
      assertThat(next.lower()).isBetween(runs < 8 ? 0 : last.lower(), 36);
      assertThat(next.upper()).isBetween(36, last.upper());
      assertThat(Checker.verify(file).upper()).isEqualTo(next.upper());
      last = next;
    }
    assertThat(runs).isGreaterThan(2);
    Solution again = certifying.withLimits(Stops.after(0)).solve(graph);
    assertThat(again).returns(36, Solution::lower).returns(36, Solution::upper);
    assertThat(Checker.verify(file)).returns(36, Claim::lower).returns(36, Claim::upper);
  }

  @Test
  void theStoredSampleGivesItsValueWithoutAnySearch() throws IOException {
    copy(SAMPLE);
    Path file = folder.resolve("proof");
    solver.withCertificate(file).withCertificateFormat(2).withLimits(Stops.after(0)).solve(CHAIN);
    assertThat(Checker.verify(file)).returns(20, Claim::lower).returns(20, Claim::upper);
  }

  @Test
  void theStoredLemmasGiveTheirProofAndMayNotGoMissing() throws IOException {
    copy(LEMMAS);
    Path file = folder.resolve("proof");
    Graph nauru = Ladder.read("nauru");
    solver.withCertificate(file).withCertificateFormat(2).withLimits(Stops.after(0)).solve(nauru);
    assertThat(Checker.verify(file)).returns(9, Claim::lower).returns(9, Claim::upper);
    Files.delete(saved.resolve("search/lemmas.txt"));
    refused(solver, nauru, "lemmas.txt is missing");
  }

  @Test
  void aDamagedCheckpointIsRefusedAndLeftAsItIs() throws IOException {
    copy(SAMPLE);
    refusedAfter("checkpoint", text -> text.replace("part 20", "part 21"), "damaged");
    refusedAfter("checkpoint", text -> text.substring(0, text.length() / 2), "damaged");
    refusedAfter("checkpoint", text -> "", "damaged");
    refusedAfter("checkpoint", text -> text.replace("point 1", "point 7"), "format 7 is unknown");
    refusedAfter("proofs", text -> text.substring(0, 9), "damaged.*cut short");
    refusedAfter("proofs", text -> text.replace(' ', '_'), "damaged.*was changed");
    Files.delete(saved.resolve("proofs"));
    refused(solver, CHAIN, "'proofs' is missing");
    Files.delete(saved.resolve("checkpoint"));
    refused(solver, CHAIN, "is not empty");
  }

  @Test
  void soIsOneOfAnotherGraphOrForAnotherFormat() throws IOException {
    copy(SAMPLE);
    refused(solver, TestGraphs.relabelled(CHAIN, 1), "belongs to another graph");
    refused(solver.withCertificate(folder.resolve("proof")), CHAIN, "--certificate-format 2");
    refused(Solver.using(Engine.SAT4J).withCheckpoint(saved), CHAIN, "keeps no checkpoint");
  }

  @Test
  void twoRunsCannotShareAFolder() {
    Graph fano = Ladder.read("fano");
    solver.solve(fano);
    try (Checkpoint unused = Checkpoint.open(saved, fano)) {
      Run second = Run.of("solve", "instances/fano.mtx", "--checkpoint", saved);
      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.err()).contains("another run is using");
    }
    assertThat(Run.of("solve", "instances/fano.mtx", "--checkpoint", saved).exit()).isZero();
  }

  private void refusedAfter(String name, UnaryOperator<String> damage, String cause)
      throws IOException {
    Path file = saved.resolve(name);
    String whole = Files.readString(file);
    Files.writeString(file, damage.apply(whole));
    refused(solver, CHAIN, cause);
    Files.writeString(file, whole);
  }

  private void refused(Solver asked, Graph graph, String cause) throws IOException {
    Map<Path, String> before = contents(saved);
    assertThatThrownBy(() -> asked.solve(graph))
        .isInstanceOf(BadInputException.class)
        .hasMessageFindingMatch(cause);
    assertThat(contents(saved)).isEqualTo(before);
  }

  private void copy(Path sample) throws IOException {
    Files.createDirectories(saved.resolve("search"));
    for (Path file : contents(sample).keySet()) {
      Files.copy(sample.resolve(file), saved.resolve(file));
    }
  }

  private static Map<Path, String> contents(Path root) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(root.relativize(file), Files.readString(file, ISO_8859_1));
      }
    }
    return contents;
  }
}
