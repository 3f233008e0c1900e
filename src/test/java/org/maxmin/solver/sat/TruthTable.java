package org.maxmin.solver.sat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.maxmin.game.Limits;
import org.maxmin.solver.sat.SatSolver.Answer;

/** Gives a solver random operations, and checks each answer against all assignments. */
final class TruthTable {
  private static final int MOST_VARIABLES = 9;

  private final SatSolver solver;
  private final long seed;
  private final SplittableRandom random;
  private final List<Integer> variables = new ArrayList<>();
  private final BitSet solutions = new BitSet();
  private final List<Answer> answers = new ArrayList<>();

  TruthTable(SatSolver solver, long seed) {
    this.solver = solver;
    this.seed = seed;
    random = new SplittableRandom(seed);
    solutions.set(0, 1 << MOST_VARIABLES);
  }

  List<Answer> play(int operations) {
    addVariables();
    for (int i = 0; i < operations; i++) {
      switch (random.nextInt(12)) {
        case 0 -> addVariables();
        case 1 -> solver.branchFirstOn(group(), group());
        case 2 -> solveStopped();
        case 3, 4, 5, 6 -> solve();
        default -> constrain();
      }
    }
    solve();
    return answers;
  }

  private void addVariables() {
    for (int i = random.nextInt(1, 7); i > 0 && variables.size() < MOST_VARIABLES; i--) {
      variables.add(solver.newVariable());
    }
  }

  private int[] group() {
    return Arrays.stream(literals(random.nextInt(4))).map(Math::abs).toArray();
  }

  /** With repeated and opposite literals. */
  private int[] literals(int count) {
    return IntStream.range(0, count)
        .map(i -> variables.get(random.nextInt(variables.size())) * (random.nextBoolean() ? 1 : -1))
        .toArray();
  }

  private void constrain() {
    int[] literals = literals(random.nextInt(60) == 0 ? 0 : random.nextInt(1, 5));
    int[] escape = literals(random.nextInt(4) == 0 ? 1 : 0);
    Clauses clauses = escape.length == 0 ? solver : solver.unless(escape[0]);
    int bound = random.nextInt(literals.length + 1);
    LongPredicate allowed;
    switch (random.nextInt(8)) {
      case 0 -> {
        clauses.atMost(bound, literals);
        allowed = count -> count <= bound;
      }
      case 1 -> {
        clauses.atLeast(bound, literals);
        allowed = count -> count >= bound;
      }
      case 2 -> {
        clauses.atMostOne(literals);
        allowed = count -> count <= 1;
      }
      default -> {
        clauses.add(literals);
        allowed = count -> count >= 1;
      }
    }
    for (int row : solutions.stream().toArray()) {
      solutions.set(row, holding(row, escape) > 0 || allowed.test(holding(row, literals)));
    }
  }

  private long holding(int row, int[] literals) {
    return Arrays.stream(literals)
        .filter(x -> (row >> variables.indexOf(Math.abs(x)) & 1) == (x > 0 ? 1 : 0))
        .count();
  }

  private void solve() {
    // The limit only turns a solver that spins into a failure.
    check(solver.solve(Limits.none().withTimeLimit(Duration.ofMinutes(1))));
  }

  private void solveStopped() {
    int[] looks = {random.nextInt(3)};
    Answer answer = solver.solve(Limits.none().withStop(() -> looks[0]-- <= 0));
    if (answer != Answer.STOPPED) {
      check(answer);
    }
  }

  private void check(Answer answer) {
    answers.add(answer);
    assertThat(answer)
        .as("seed %d", seed)
        .isEqualTo(solutions.isEmpty() ? Answer.UNSATISFIABLE : Answer.SATISFIABLE);
    if (answer == Answer.SATISFIABLE) {
      int row = 0;
      for (int i = 0; i < variables.size(); i++) {
        row |= solver.holds(variables.get(i)) ? 1 << i : 0;
        assertThat(solver.holds(-variables.get(i))).isNotEqualTo(solver.holds(variables.get(i)));
      }
      assertThat(solutions.get(row)).as("seed %d", seed).isTrue();
    }
  }
}
