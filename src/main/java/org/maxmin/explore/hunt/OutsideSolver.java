package org.maxmin.explore.hunt;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Program;
import org.maxmin.solver.sat.Cnf;
import org.maxmin.solver.sat.SatSolver;

/** A program that reads a DIMACS file and answers as in the SAT competitions, run on each call. */
@SuppressWarnings("deprecation")
public final class OutsideSolver implements SatSolver {
  private final List<String> command;
  private final Cnf formula = new Cnf();
  private final List<int[]> clauses = new ArrayList<>();
  private final BitSet solution = new BitSet();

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
    List<String> words = new ArrayList<>(command);
    words.add(file.toString());
    List<String> verdicts = new ArrayList<>();
    solution.clear();
    Program.Ending ending =
        Program.run(
            words,
            limits,
            line -> {
              if (line.startsWith("s ")) {
                verdicts.add(line.strip());
              } else if (line.startsWith("v ")) {
                readValues(line);
              }
            });
    if (ending.stopped()) {
      return Answer.STOPPED;
    }
    if (verdicts.equals(List.of("s UNSATISFIABLE"))) {
      return Answer.UNSATISFIABLE;
    }
    if (!verdicts.equals(List.of("s SATISFIABLE"))) {
      throw new BadInputException(command.get(0) + " gave no answer; " + ending);
    }
    if (!clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(this::holds))) {
      throw new CheckFailedException(command.get(0) + " printed no solution of the formula");
    }
    return Answer.SATISFIABLE;
  }

  private void readValues(String line) {
    for (String word : line.split("\\s+", -1)) {
      if (word.matches("\\d{1,9}")) {
        solution.set(Integer.parseInt(word));
      }
    }
  }

  @Override
  public boolean holds(int literal) {
    return solution.get(Math.abs(literal)) == (literal > 0);
  }
}
