package org.maxmin.certificate.internal.clausal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;

class ClausalProofTest {
  private static final int VARIABLES = 5;
  private static final List<int[]> SQUARE =
      List.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});

  @ParameterizedTest
  @CsvSource({
    "DRAT,1 0|0,2",
    "DRAT,c a comment|d 3 4 0|1 1 0|d 2 1 0|0|,4",
    "DRAT,3 -1 0|-3 1 0|3 0|0,4",
    "DRAT,0x6102006100,2",
    "DRAT,0x642000610200640402006100,4",
    "DRAT,0x61800200610300 6100,3",
    "LRAT,5 1 0 1 2 0|5 d 1 2 0|6 0 5 3 4 0,3",
    "LRAT,0x610a0200020400 64020400 610c000a060800,3"
  })
  void acceptsEachFormat(ClausalProof format, String proof, int steps) throws IOException {
    assertThat(check(format, proof)).isEqualTo(steps);
  }

  @ParameterizedTest
  @CsvSource({
    "DRAT,0,step 1: the clause does not follow",
    "DRAT,d 2 1 0|1 0|0,step 2: the clause does not follow",
    "DRAT,3 0|-3 0|0,step 2: the clause does not follow",
    "DRAT,3 4 0|3 -4 0|-3 0|0,step 3: the clause does not follow",
    "DRAT,4294967297 0|0,no variable 4294967297",
    "LRAT,5 0 0,no conflict",
    "LRAT,5 1 0 1 0|6 0 5 3 4 0,no conflict",
    "LRAT,5 0 1 2 0,clause 1 does not propagate",
    "LRAT,5 1 0 5 0,no clause 5",
    "LRAT,4 d 2 0|5 1 0 1 2 0,no clause 2",
    "LRAT,5 1 0 1 2 0|6 0 3 4 0,clause 3 does not propagate"
  })
  void refusesAStepThatDoesNotFollow(ClausalProof format, String proof, String message) {
    assertThatThrownBy(() -> check(format, proof))
        .isInstanceOf(CheckFailedException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "DRAT,'',cut short",
    "DRAT,1 0|,cut short",
    "DRAT,1 0|2,cut short",
    "DRAT,1 0|x 0,expected a number",
    "DRAT,1 0|99999999999999999999 0,expected a number",
    "DRAT,0x61020061,cut short",
    "DRAT,0x6102006200,no step",
    "DRAT,0x61ffffffffffffffffff00,too long",
    "LRAT,5 1 0 1 2 0|6 0 5 3 4,cut short",
    "LRAT,5 3 0 -1 0,RAT step"
  })
  void refusesWhatIsNoWholeProof(ClausalProof format, String proof, String message) {
    assertThatThrownBy(() -> check(format, proof))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** Whatever is admitted, added and deleted, clauses that had a solution are never refuted. */
  @Test
  void randomStepsRefuteExactlyTheFormulasWithoutASolution() {
    int refuted = 0;
    for (int seed = 0; seed < 150; seed++) {
      var random = new SplittableRandom(seed);
      List<int[]> formula = new ArrayList<>();
      IntStream.range(0, 10 + seed % 12).forEach(i -> formula.add(clause(random, 2, VARIABLES)));
      boolean satisfiable = IntStream.range(0, 1 << VARIABLES).anyMatch(row -> holds(formula, row));
      Propagation clauses = new Propagation(VARIABLES + 2);
      formula.forEach(clauses::add);
      for (int step = 0; step < 3000; step++) {
        int[] clause = clause(random, 1, VARIABLES + 2);
        if (clauses.admits(clause)) {
          clauses.add(clause);
          formula.add(clause);
        } else if (satisfiable && seed % 2 == 0) {
          clauses.delete(formula.get(random.nextInt(formula.size())));
        }
      }
      assertThat(clauses.admits(new int[0])).as("seed %d", seed).isEqualTo(!satisfiable);
      refuted += satisfiable ? 0 : 1;
    }
    assertThat(refuted).isBetween(10, 140);
  }

  private static int[] clause(SplittableRandom random, int shortest, int variables) {
    return random
        .ints(random.nextInt(shortest, 4), 1, variables + 1)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }

  private static boolean holds(List<int[]> formula, int row) {
    return formula.stream()
        .allMatch(c -> Arrays.stream(c).anyMatch(x -> (row >> Math.abs(x) - 1 & 1) == 1 == x > 0));
  }

  private static long check(ClausalProof format, String proof) throws IOException {
    byte[] bytes =
        proof.startsWith("0x")
            ? HexFormat.of().parseHex(proof.substring(2).replace(" ", ""))
            : proof.replace('|', '\n').getBytes(US_ASCII);
    return format.check(SQUARE, 2, new ByteArrayInputStream(bytes), "proof", Limits.none());
  }
}
