package org.maxmin.explore.hunt.internal.sat;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.maxmin.explore.hunt.internal.formula.Formula;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.sat.SatSolver;

/** Solves one formula again and again, as it grows. */
@FunctionalInterface
public interface Oracle {
  /** The variables that hold in a solution, if any; throws {@link Stopped} without an answer. */
  Optional<IntPredicate> solve(Formula formula, Limits limits);

  /** Gives a solver that has no clauses yet what is new in each call. */
  @SuppressWarnings("deprecation")
  static Oracle of(SatSolver solver) {
    return new Oracle() {
      private int variables;
      private int given;

      @Override
      public Optional<IntPredicate> solve(Formula formula, Limits limits) {
        while (variables < formula.variables()) {
          variables = solver.newVariable();
        }
        for (List<int[]> clauses = formula.clauses(); given < clauses.size(); given++) {
          Stopped.ifReached(limits);
          solver.add(clauses.get(given));
        }
        return switch (solver.solve(limits)) {
          case SATISFIABLE -> Optional.of(solver::holds);
          case UNSATISFIABLE -> Optional.empty();
          case STOPPED -> throw new Stopped();
        };
      }
    };
  }
}
