package org.maxmin.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.adversary.Adversary;
import org.maxmin.cli.Run;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solver;
import org.maxmin.solver.suffix.BatchSearch;
import org.maxmin.testing.Ladder;
import org.maxmin.testing.TestGraphs;

class CheckerTest {
  /** Format 1 as first released, with every rule in it. It must verify for ever. */
  private static final Path SAMPLE = Path.of("src/test/resources/formats/nauru-v1.cert");

  @TempDir Path folder;

  @Test
  void theStoredSampleOfFormatOneStillVerifies() throws IOException {
    assertThat(Files.readString(SAMPLE))
        .contains("\ncases ", "\nskip ", "\ntargets ", "\nimage ", "\nautomorphism ");
    Run run = Run.of("verify", SAMPLE, "--graph", "instances/nauru.mtx", "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("rho").asText()).isEqualTo("3/4");
  }

  @Test
  void whatThePageAllowsIsAccepted() throws IOException {
    String text = Files.readString(SAMPLE);
    for (String allowed :
        List.of(
            "\n" + text,
            "\uFEFF \t\r\n" + "\n".repeat(70_000) + text,
            text.replace("conclude 30", "conclude 30\nconclude 30"),
            withChecksum(text.replaceFirst("(buyer \\S+)( \\d+)", "$1$2$2")))) {
      assertThat(outcome(allowed.getBytes(UTF_8)))
          .hasToString("nauru: value 9, verified in 30 steps");
    }
    assertThat(outcome(("\n\n" + text.replace("value 9", "value 8")).getBytes(UTF_8)))
        .asString()
        .contains("mutant:66: ");
  }

  @Test
  void nothingMayLieBeyondTheItemsOrTheEnd() throws IOException {
    rejects(text -> text.replaceFirst("(buyer \\S+)", "$1 12"), "there is no item 12");
    assertThat(outcome((Files.readString(SAMPLE) + "\nvalue 8 8\n").getBytes(UTF_8)))
        .asString()
        .contains("text after the end");
  }

  @Test
  void labelsAreComparedAfterDecoding() throws IOException {
    String text = Files.readString(SAMPLE).replace("\"v2\"", "\"%761\"");
    assertThat(outcome(text.getBytes(UTF_8))).asString().contains("the same label");
  }

  @Test
  void aPartWithoutBuyersIsWorthNothing() {
    String text =
        withChecksum(
            """
            maxmin-certificate 1
            graph ""
            items "a" "b"
            buyer "u" 0
            checksum 0
            order 0 1
            first 1
            part 1
            bounds 0 0
            value 1 1
            end
            """);
    assertThat(outcome(text.getBytes(UTF_8))).isInstanceOf(Claim.class);
    String raised = text.replace("0 0\nvalue 1 1", "1 1\nvalue 2 2");
    assertThat(outcome(raised.getBytes(UTF_8))).isInstanceOf(CheckFailedException.class);
  }

  @Test
  void aLowerBoundAboveTheUpperCannotBeMadeUpForInAnotherPart() throws IOException {
    Path file = folder.resolve("hexagons.cert");
    Graph hexagons = Graph.of("", 6, 6, (u, v) -> u / 3 == v / 3 && u != v);
    Solver.using(Engine.SEARCH).withCertificate(file).solve(hexagons);
    String forged =
        Files.readString(file)
            .replaceFirst("bounds 2 2", "bounds 5 2")
            .replace("bounds 2 2\nvalue 4 4", "bounds 0 3\nvalue 5 5");
    assertThat(outcome(forged.getBytes(UTF_8))).asString().contains("at least 5 is claimed");
  }

  @Test
  void theEarliestOfManyFaultsIsNamedThoughStepsAreCheckedInParallel() throws IOException {
    String good = "targets fcf 7a/1 dcf\n";
    String bad = "targets fcf 7a/1 fcf\n";
    for (int before : new int[] {0, 225, 226, 700, 9000}) {
      String steps = good.repeat(before) + bad + good.repeat(600) + bad + "nonsense\n";
      rejects(text -> text.replace("conclude 30\n", steps), "step " + (31 + before) + ": target");
    }
  }

  @Test
  void aRaisedValueIsRejected() throws IOException {
    rejects(text -> text.replace("value 9 9", "value 10 10"), "does not add up");
    rejects(text -> text.replace(" 9 9\n", " 10 10\n"), "the order can sell only 9");
  }

  @Test
  void hugeBoundsCannotWrapAroundToALowValue() throws IOException {
    Path file = folder.resolve("edges.cert");
    Solver.using(Engine.SEARCH).withCertificate(file).solve(Graph.of("", 5, 5, (u, v) -> u == v));
    String parts =
        """
        first 0
        part 0
        bounds 1 999999999
        part 1
        bounds 1 999999999
        part 2
        bounds 1 999999999
        part 3
        bounds 0 999999999
        part 4
        bounds 0 294967303
        value 3 3
        """;
    String forged = Files.readString(file).replace("first 5\nvalue 5 5\n", parts);
    Run run = Run.withInput(forged, "verify", "-");
    assertThat(run.exit()).isOne();
    assertThat(run.err()).contains("exceeds the maximum matching");
  }

  @Test
  void aLoweredValueIsRejected() throws IOException {
    rejects(text -> text.replace("value 9 9", "value 8 8"), "does not add up");
    rejects(text -> text.replace(" 9 9\n", " 8 8\n"), "the steps show only 9");
    rejects(
        text -> text.replace(" 9 9\n", " 8 8\n").replace(" 0/3 ", " 0/4 "),
        "step 30: none of its threats leads");
  }

  @Test
  void aMissingCaseIsRejected() throws IOException {
    rejects(text -> text.replace(" 0/3 18 ", " 0/3 "), "step 30: no case covers item 4");
    rejects(text -> text.replace(",fc0/1", ""), "step 8: no case covers");
  }

  @Test
  void eachRuleKeepsToItsSideConditions() throws IOException {
    rejects(text -> text.replace("fcf 7a/1 dcf", "fcf 7a/1 fcf"), "step 1: target 9 cannot");
    rejects(text -> text.replace("fcf 7a/1 dcf", "fcf 7a/2 dcf"), "step 1: target 0 cannot");
    rejects(text -> text.replace("fcf 7a/1 dcf", "fcf 7a/1 0"), "step 1: the targets are no");
    rejects(text -> text.replace("fcf 7a/1 dcf", "fcf 7a/0 dcf"), "step 1: .* out of range");
    rejects(text -> text.replaceFirst("cases (fff 0/3 18).*", "skip $1"), "step 30: none of its");
    rejects(text -> text.replace(" 0/3 18 ", " 0/3 17 "), "step 30: step 17 is not about");
    rejects(text -> text.replace("conclude 30", "conclude 1"), "step 1 is not one threat over all");
  }

  @Test
  void aFalseAutomorphismIsRejected() throws IOException {
    rejects(
        text -> text.replaceFirst("automorphism (\\d+) (\\d+)", "automorphism $2 $1"),
        "automorphism 1 does not keep the graph");
  }

  @Test
  void aForwardReferenceIsRejected() throws IOException {
    rejects(text -> text.replace("image 9 1", "image 11 1"), "step 10: it refers to step 11");
    rejects(text -> text.replace("image 9 1", "image 10 1"), "step 10: it refers to step 10");
    rejects(text -> text.replace("image 9 1", "image 9 2"), "step 10: automorphism 2 is not");
  }

  @Test
  void aChangedGraphIsRejectedEvenWithAFittingChecksum() throws IOException {
    UnaryOperator<String> change = text -> text.replaceFirst("(buyer \\S+) \\d+", "$1");
    rejects(change, "the graph was changed");
    rejects(text -> withChecksum(change.apply(text)), "(step|automorphism) \\d+");
    assertThat(Run.of("verify", SAMPLE, "--graph", "instances/three-block-4.mtx").exit()).isOne();
  }

  @Test
  void itemsThatGoFirstOrLastAndPartsAreChecked() throws IOException {
    rejects(text -> text.replace("first 0", "first 1"), "has 3 buyers left");
    rejects(text -> text.replace("first 0", "first 0\nlast 1"), "nobody's only remaining wish");
    rejects(text -> text.replaceFirst("(?s)part 0.*value 9 9", "value 0 0"), "belongs to no part");
    rejects(text -> text.replaceFirst("(?s)(part 0.*)value 9 9", "$1$1value 18 18"), "is not left");
  }

  @Test
  void aFileCutAnywhereOrOfAnotherKindExitsTwo() throws IOException {
    Path gzipped = folder.resolve("fano.cert.gz");
    Solver.using(Engine.SEARCH).withCertificate(gzipped).solve(Ladder.read("fano"));
    for (byte[] whole : List.of(Files.readAllBytes(SAMPLE), Files.readAllBytes(gzipped))) {
      assertThat(outcome(whole)).isInstanceOf(Claim.class);
      for (int length = 0; length < whole.length - 1; length++) {
        assertThat(outcome(Arrays.copyOf(whole, length))).isInstanceOf(BadInputException.class);
      }
    }
    Run other = Run.of("verify", "instances/fano.mtx");
    assertThat(other.exit()).isEqualTo(2);
    assertThat(other.err()).contains("instances/fano.mtx:1: no certificate");
    assertThat(Run.withInput("maxmin-certificate 3\n", "verify", "-").err()).contains("format 3");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void noMutantIsAcceptedForAWrongValue(int format) throws IOException {
    var random = new SplittableRandom(1);
    int accepted = 0;
    int rejected = 0;
    List<Graph> graphs = new ArrayList<>(TestGraphs.mixedList(90, 10));
    List.of("hexagon", "fano", "nauru").forEach(name -> graphs.add(Ladder.read(name)));
    for (Graph graph : graphs) {
      Path file = folder.resolve("real.cert");
      Solver.using(Engine.SEARCH).withCertificate(file).withCertificateFormat(format).solve(graph);
      String real = Files.readString(file);
      for (int round = 0; round < 250; round++) {
        String mutant = withChecksum(mutated(real, random));
        if (outcome(mutant.getBytes(UTF_8)) instanceof Claim claim) {
          accepted++;
          int value = new BatchSearch().value(BitGraph.of(claim.graph()));
          assertThat(value).as(mutant).isLessThanOrEqualTo(claim.upper());
          assertThat(Adversary.worstCase(claim.graph(), claim.order(), Limits.none()).lower())
              .as(mutant)
              .isGreaterThanOrEqualTo(claim.lower());
        } else {
          rejected++;
        }
      }
    }
    assertThat(accepted).isGreaterThan(200);
    assertThat(rejected).isGreaterThan(10_000);
  }

  /** Changes digits and lines; every third time it also claims one more loss from some line on. */
  private static String mutated(String real, SplittableRandom random) {
    List<String> lines = new ArrayList<>(real.lines().toList());
    if (random.nextInt(3) == 0) {
      int from = random.nextInt(lines.size());
      for (int i = 0; i < lines.size(); i++) {
        String[] words = lines.get(i).split(" ");
        if (words[0].equals("bounds") || words[0].equals("value")) {
          int less = Integer.parseInt(words[2]) - 1;
          lines.set(i, words[0] + " " + less + " " + less);
        } else if (i >= from) {
          lines.set(i, lines.get(i).replace("/3", "/4").replace("/2", "/3").replace("/1", "/2"));
        }
      }
    }
    for (int changes = random.nextInt(1, 3); changes > 0; changes--) {
      int at = random.nextInt(3, lines.size());
      String line = lines.get(at);
      int place = random.nextInt(line.length());
      char digit = Character.forDigit(random.nextInt(random.nextBoolean() ? 10 : 16), 16);
      switch (random.nextInt(6)) {
        case 0 -> lines.remove(at);
        case 1 -> lines.set(at, line.replaceFirst(" \\w+$", ""));
        case 2 -> lines.set(at, line + " " + digit);
        default -> lines.set(at, line.substring(0, place) + digit + line.substring(place + 1));
      }
    }
    return String.join("\n", lines) + "\n";
  }

  static String withChecksum(String text) {
    CRC32 checksum = new CRC32();
    int buyer = 0;
    for (String line : text.lines().filter(l -> l.startsWith("buyer ")).toList()) {
      String[] words = line.split(" ");
      for (int i = 2; i < words.length; i++) {
        checksum.update((buyer + " " + words[i] + "\n").getBytes(UTF_8));
      }
      buyer++;
    }
    return text.replaceFirst("checksum \\w+", "checksum " + Long.toHexString(checksum.getValue()));
  }

  /** The claim, or one of the two ways to refuse. Any other exception fails the test. */
  static Object outcome(byte[] certificate) {
    try {
      return Checker.verify(new ByteArrayInputStream(certificate), "mutant");
    } catch (BadInputException | CheckFailedException refusal) {
      return refusal;
    }
  }

  private static void rejects(UnaryOperator<String> change, String fault) throws IOException {
    Run run = Run.withInput(change.apply(Files.readString(SAMPLE)), "verify", "-");
    assertThat(run.err()).containsPattern("stdin:\\d+: .*" + fault);
    assertThat(run.exit()).isOne();
    assertThat(run.out()).isEmpty();
  }
}
