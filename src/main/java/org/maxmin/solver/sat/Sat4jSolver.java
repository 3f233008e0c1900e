package org.maxmin.solver.sat;

import org.maxmin.game.Limits;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j behind {@link SatSolver}. */
final class Sat4jSolver implements SatSolver {
  private final ISolver solver = SolverFactory.newDefault();
  private final Watch watch = new Watch();
  private int variables;
  private int variablesAtLastCall = -1;
  private boolean contradicted;
  private boolean[] solution = new boolean[0];

  Sat4jSolver() {
    // A limit on conflicts, unlike one on time, starts no timer thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(watch);
  }

  @Override
  public int newVariable() {
    variables = solver.nextFreeVarId(true);
    return variables;
  }

  @Override
  public void add(int... literals) {
    try {
      solver.addClause(new VecInt(literals.clone()));
    } catch (ContradictionException contradiction) {
      contradicted = true;
    }
  }

  @Override
  public Answer solve(Limits limits) {
    watch.limits = limits;
    // Staying hot keeps the variables' activities, but would overlook new variables.
    solver.setKeepSolverHot(variables == variablesAtLastCall);
    variablesAtLastCall = variables;
    while (!contradicted && !limits.reached()) {
      try {
        // A global call shares one conflict counter with the calls before it.
        contradicted = !solver.isSatisfiable(true);
      } catch (TimeoutException stopped) {
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        continue;
      }
      if (!contradicted) {
        solution = new boolean[variables + 1];
        for (int literal : solver.model()) {
          solution[Math.abs(literal)] = literal > 0;
        }
        return Answer.SATISFIABLE;
      }
    }
    return contradicted ? Answer.UNSATISFIABLE : Answer.STOPPED;
  }

  @Override
  public boolean holds(int literal) {
    return solution[Math.abs(literal)] == (literal > 0);
  }

  /** Looks at the limits from inside the search, where a request to stop cannot be lost. */
  private final class Watch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;
    private static final int STEPS_BETWEEN_LOOKS = 64;

    private transient Limits limits = Limits.none();
    private int steps;

    @Override
    public void beginLoop() {
      if (++steps % STEPS_BETWEEN_LOOKS == 0 && limits.reached()) {
        // Under a limit on conflicts, expiring would pull the counters from under the search.
        solver.setTimeoutMs(0);
        solver.expireTimeout();
      }
    }
  }
}
