package org.maxmin.explore.hunt.internal.sat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Program;
import org.maxmin.internal.run.Stopped;

/** One run of a program that reads a DIMACS file and answers as in the SAT competitions. */
public final class DimacsProgram {
  private static final int SATISFIABLE = 10;
  private static final int UNSATISFIABLE = 20;

  private final List<String> answers = new ArrayList<>();
  private final BitSet values = new BitSet();

  private DimacsProgram() {}

  /**
   * The variables that hold in a solution, if there is one. Throws {@link Stopped} at a limit, also
   * at one of the program's own.
   *
   * @param files they follow the command: the formula's, and perhaps one for the proof
   */
  public static Optional<IntPredicate> solve(
      List<String> command, List<Path> files, List<int[]> clauses, Limits limits) {
    List<String> words = new ArrayList<>(command);
    files.forEach(file -> words.add(file.toAbsolutePath().toString()));
    DimacsProgram run = new DimacsProgram();
    Program.Ending ending = Program.run(words, limits, run::read);
    if (ending.stopped()) {
      throw new Stopped();
    }
    if (!run.foundSolution(command.get(0), ending)) {
      return Optional.empty();
    }
    IntPredicate holds = literal -> run.values.get(Math.abs(literal)) == (literal > 0);
    if (!clauses.stream().allMatch(clause -> Arrays.stream(clause).anyMatch(holds))) {
      throw new CheckFailedException(command.get(0) + " printed no solution of the formula");
    }
    return Optional.of(holds);
  }

  private void read(String line) {
    if (line.startsWith("s ")) {
      answers.add(line.substring(2).strip());
    } else if (line.startsWith("v ")) {
      for (String word : line.split("\\s+", -1)) {
        if (word.matches("\\d{1,9}")) {
          values.set(Integer.parseInt(word));
        }
      }
    }
  }

  /** Exit code 0 goes with any answer, since wrappers and some solvers give no other. */
  private boolean foundSolution(String name, Program.Ending ending) {
    String answer = String.join(", ", answers);
    int exit = ending.exit();
    if (answer.equals("SATISFIABLE") && (exit == SATISFIABLE || exit == 0)) {
      return true;
    }
    if (answer.equals("UNSATISFIABLE") && (exit == UNSATISFIABLE || exit == 0)) {
      return false;
    }
    boolean undecided = answer.equals("UNKNOWN") || answer.equals("INDETERMINATE");
    // At its own limit, CaDiCaL prints no answer at all.
    if (answer.isEmpty() ? exit == 0 : undecided && exit != SATISFIABLE && exit != UNSATISFIABLE) {
      throw new Stopped();
    }
    throw new BadInputException(
        name
            + (answer.isEmpty() ? " gave no answer; " : " answered " + answer + ", but ")
            + ending);
  }
}
