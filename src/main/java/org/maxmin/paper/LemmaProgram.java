package org.maxmin.paper;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Fraction;
import org.maxmin.internal.cpsat.CpSat;

/**
 * The linear program behind Theorem 1: the least ρ that the four lemmas allow together.
 *
 * <p>GLOP solves it in floating point. Its point and its dual weights are then read as fractions
 * and checked in whole numbers: the point meets every inequality, and the weights add the
 * inequalities up to one that says ρ is no smaller. So the optimum does not rest on rounding.
 */
final class LemmaProgram {
  private static final int UNKNOWNS = 4;
  private static final int LARGEST_DENOMINATOR = 100_000;

  /** Row {a, b, c, d, e} says aρ + bε₁ + cε₂ + dε₃ ≥ e. */
  private static final long[][] ROWS = {
    {2, 2, -4, 0, 1}, // Lemma 2.1: ρ ≥ 1/2 − ε₁ + 2ε₂
    {18, -2, 2, 0, 9}, // Lemma 2.2: ρ ≥ 1/2 + ε₁/9 − ε₂/9
    {2, 1, 0, -1, 1}, // Lemma 2.4: ρ ≥ 1/2 − ε₁/2 + ε₃/2
    {3, 1, 0, 1, 2}, // Lemma 2.5: ρ ≥ 2/3 − ε₁/3 − ε₃/3
    {0, 0, 1, 0, 0},
    {0, 0, 0, 1, 0}
  };

  private LemmaProgram() {}

  static Finding hasOptimum(Fraction claimed) {
    CpSat.load();
    MPSolver glop = MPSolver.createSolver("GLOP");
    try {
      MPVariable[] unknowns =
          glop.makeNumVarArray(UNKNOWNS, -MPSolver.infinity(), MPSolver.infinity());
      for (long[] row : ROWS) {
        MPConstraint constraint = glop.makeConstraint((double) row[UNKNOWNS], MPSolver.infinity());
        for (int i = 0; i < UNKNOWNS; i++) {
          constraint.setCoefficient(unknowns[i], (double) row[i]);
        }
      }
      glop.objective().setCoefficient(unknowns[0], 1);
      glop.objective().setMinimization();
      if (glop.solve() != MPSolver.ResultStatus.OPTIMAL) {
        throw new CheckFailedException("GLOP finds no optimum");
      }
      double[] point = Arrays.stream(unknowns).mapToDouble(MPVariable::solutionValue).toArray();
      double[] weights =
          Arrays.stream(glop.constraints()).mapToDouble(MPConstraint::dualValue).toArray();
      return verified(point, weights, claimed);
    } finally {
      glop.delete();
    }
  }

  static Finding verified(double[] roughPoint, double[] roughWeights, Fraction claimed) {
    int scale =
        IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
            .filter(times -> whole(roughPoint, times) && whole(roughWeights, times))
            .findFirst()
            .orElseThrow(() -> new CheckFailedException("GLOP's answer is no simple fraction"));
    long[] point = scaled(roughPoint, scale);
    long[] weights = scaled(roughWeights, scale);
    long[] sum = new long[UNKNOWNS + 1];
    boolean feasible = true;
    for (int r = 0; r < ROWS.length; r++) {
      long[] row = ROWS[r];
      long left = IntStream.range(0, UNKNOWNS).mapToLong(i -> row[i] * point[i]).sum();
      feasible &= left >= row[UNKNOWNS] * scale && weights[r] >= 0;
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weights[r] * row[i];
      }
    }
    if (!feasible || !Arrays.equals(sum, new long[] {scale, 0, 0, 0, point[0]})) {
      throw new CheckFailedException("GLOP's answer is not optimal in exact arithmetic");
    }
    Fraction optimum = new Fraction(point[0], scale);
    var epsilons = Arrays.stream(point).skip(1).mapToObj(part -> new Fraction(part, scale));
    return Finding.of(optimum.equals(claimed), optimum + " at ε = " + epsilons.toList());
  }

  private static boolean whole(double[] values, int times) {
    return Arrays.stream(values).allMatch(x -> Math.abs(x * times - Math.rint(x * times)) < 1e-7);
  }

  private static long[] scaled(double[] values, int scale) {
    return Arrays.stream(values).mapToLong(value -> Math.round(value * scale)).toArray();
  }
}
