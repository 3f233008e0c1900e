package org.maxmin.solver.sat;

import static org.sat4j.core.LiteralsUtils.posLit;

import org.maxmin.game.Limits;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ConflictTimer;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.core.LearnedConstraintsEvaluationType;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.minisat.restarts.NoRestarts;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j behind {@link SatSolver}. */
@SuppressWarnings("deprecation")
final class Sat4jSolver implements SatSolver {
  private final ICDCL<?> solver = SolverFactory.newGlucose21();
  private final Watch watch = new Watch();
  private int[][] groups = {};
  private int variables;
  private int variablesAtLastCall = -1;
  private boolean contradicted;
  private boolean[] solution = new boolean[0];

  Sat4jSolver() {
    // A limit on conflicts, unlike one on time, starts no timer thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(watch);
    solver.setOrder(new Branching());
  }

  @Override
  public int newVariable() {
    variables = solver.nextFreeVarId(true);
    // That only reserves the number, and a hot solver never branches on a variable it meets later.
    solver.registerLiteral(variables);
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
  public void branchFirstOn(int[]... newGroups) {
    if (variablesAtLastCall < 0) {
      // A steered search would only retrace its steps after a restart, or after forgetting.
      solver.setRestartStrategy(new NoRestarts());
      solver.setLearnedConstraintsDeletionStrategy(
          new RareForgetting(), LearnedConstraintsEvaluationType.LBD2);
    }
    groups = newGroups.clone();
  }

  @Override
  public Answer solve(Limits limits) {
    watch.limits = limits;
    while (!contradicted && !limits.reached()) {
      // Staying hot keeps the variables' activities, but would overlook new variables.
      solver.setKeepSolverHot(variables == variablesAtLastCall);
      variablesAtLastCall = variables;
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

  /** The caller's groups first, then the most active variable as usual. */
  private final class Branching extends VarOrderHeap {
    private static final long serialVersionUID = 1L;

    Branching() {
      super(new RSATPhaseSelectionStrategy());
    }

    @Override
    public int select() {
      for (int[] group : groups) {
        for (int variable : group) {
          if (lits.isUnassigned(posLit(variable))) {
            return posLit(variable);
          }
        }
      }
      return super.select();
    }
  }

  /** Halves the learnt clauses now and then. Sat4j's own schedule starts again in every call. */
  private final class RareForgetting implements ConflictTimer {
    private static final int FIRST_INTERVAL = 50_000;
    private static final int GROWTH = 5_000;

    private int conflicts;
    private int interval = FIRST_INTERVAL;

    @Override
    public void reset() {
      // The count runs on from call to call.
    }

    @Override
    public void newConflict() {
      if (++conflicts >= interval) {
        conflicts = 0;
        interval += GROWTH;
        solver.setNeedToReduceDB(true);
      }
    }
  }

  /** Looks at the limits from inside the search, where a request to stop cannot be lost. */
  private final class Watch extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1L;
    private static final int STEPS_BETWEEN_LOOKS = 16;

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
