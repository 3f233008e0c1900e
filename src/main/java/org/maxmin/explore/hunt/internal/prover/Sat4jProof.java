package org.maxmin.explore.hunt.internal.prover;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.maxmin.explore.hunt.internal.formula.Formula;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Stopped;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/**
 * Has Sat4j refute a formula, and writes what it learns and forgets as DRUP. Sat4j's own {@code
 * RupSearchListener} heeds no limit, and hides a full disk.
 */
final class Sat4jProof extends SearchListenerAdapter<ISolverService> {
  private static final long serialVersionUID = 1L;

  private final transient Writer out;
  private final transient Limits limits;

  private Sat4jProof(Writer out, Limits limits) {
    this.out = out;
    this.limits = limits;
  }

  /** The formula must be unsatisfiable. Throws {@link Stopped} at a limit. */
  static void write(Formula formula, Writer out, Limits limits) throws IOException {
    if (isSatisfiable(formula, new Sat4jProof(out, limits))) {
      throw new CheckFailedException("Sat4j solved a formula that was taken for unsatisfiable");
    }
    out.write("0\n");
  }

  private static boolean isSatisfiable(Formula formula, Sat4jProof listener) {
    ISolver solver = SolverFactory.newGlucose21();
    // A limit on conflicts, unlike one on time, starts no timer thread.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(listener);
    solver.newVar(formula.variables());
    try {
      for (int[] clause : formula.clauses()) {
        solver.addClause(new VecInt(clause.clone()));
      }
      return solver.isSatisfiable();
    } catch (ContradictionException byPropagation) {
      return false;
    } catch (TimeoutException outOfConflicts) {
      throw new Stopped();
    }
  }

  @Override
  public void learn(IConstr clause) {
    line(text(clause));
  }

  @Override
  public void learnUnit(int literal) {
    line(literal + " ");
  }

  @Override
  public void delete(IConstr clause) {
    line("d " + text(clause));
  }

  private static String text(IConstr clause) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < clause.size(); i++) {
      text.append(LiteralsUtils.toDimacs(clause.get(i))).append(' ');
    }
    return text.toString();
  }

  private void line(String step) {
    Stopped.ifReached(limits);
    try {
      out.write(step + "0\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
