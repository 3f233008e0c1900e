package org.maxmin.explore.hunt;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.maxmin.explore.hunt.internal.sat.DimacsProgram;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.sat.Cnf;
import org.maxmin.solver.sat.SatSolver;

/**
 * A program that reads a DIMACS file and answers as in the SAT competitions, run on each call.
 *
 * @deprecated an inner part of hunts, and no API; run {@code hunt --sat-solver}
 */
@Deprecated
public final class OutsideSolver implements SatSolver {
  private final List<String> command;
  private final Cnf formula = new Cnf();
  private final List<int[]> clauses = new ArrayList<>();
  private Optional<IntPredicate> solution = Optional.empty();

  /** The program and its options; the formula's file will follow them. */
  public OutsideSolver(List<String> command) {
    this.command = List.copyOf(command);
  }

  @Override
  public int newVariable() {
    return formula.newVariable();
  }

  @Override
  public void add(int... literals) {
    formula.add(literals);
    clauses.add(literals.clone());
  }

  @Override
  public void branchFirstOn(int[]... groups) {
    // DIMACS cannot carry the hint, and no answer depends on it.
  }

  @Override
  public Answer solve(Limits limits) {
    try {
      Path file = Files.createTempFile("maxmin-hunt", ".cnf");
      try {
        try (Writer out = Files.newBufferedWriter(file)) {
          formula.write(out);
        }
        return solve(file, limits);
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("write", System.getProperty("java.io.tmpdir"), failure);
    }
  }

  private Answer solve(Path file, Limits limits) {
    try {
      solution = DimacsProgram.solve(command, List.of(file), clauses, limits);
      return solution.isPresent() ? Answer.SATISFIABLE : Answer.UNSATISFIABLE;
    } catch (Stopped limit) {
      return Answer.STOPPED;
    }
  }

  @Override
  public boolean holds(int literal) {
    return solution.map(holds -> holds.test(literal)).orElse(literal < 0);
  }
}
