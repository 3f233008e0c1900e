package org.maxmin.solver.sat;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * A formula kept in memory, to be written for an outside solver.
 *
 * @deprecated an inner part of the engines, and no API; use a SAT library directly
 */
@Deprecated
public final class Cnf implements Clauses {
  private final List<String> comments = new ArrayList<>();
  private final List<String> quantifiers = new ArrayList<>();
  private final List<int[]> clauses = new ArrayList<>();
  private int variables;
  private int quantified;

  @Override
  public int newVariable() {
    return ++variables;
  }

  @Override
  public void add(int... literals) {
    clauses.add(literals.clone());
  }

  /** How many clauses there are so far. */
  public int size() {
    return clauses.size();
  }

  /** Adds a line to the file's opening comment. No text can break out of it. */
  public void comment(String text) {
    comments.add(text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
  }

  /** Binds the variables made since the last quantifier by "there is". The file becomes QDIMACS. */
  public void exists() {
    quantify("e");
  }

  /** Binds the variables made since the last quantifier by "for all". The file becomes QDIMACS. */
  public void forAll() {
    quantify("a");
  }

  private void quantify(String kind) {
    if (quantified == variables) {
      return;
    }
    var line = new StringBuilder(kind);
    while (quantified < variables) {
      line.append(' ').append(++quantified);
    }
    quantifiers.add(line + " 0");
  }

  /** Writes DIMACS CNF, or QDIMACS if there are quantifiers. */
  public void write(Writer out) throws IOException {
    for (String comment : comments) {
      out.write(("c " + comment).stripTrailing() + "\n");
    }
    out.write("p cnf " + variables + " " + clauses.size() + "\n");
    for (String quantifier : quantifiers) {
      out.write(quantifier + "\n");
    }
    var line = new StringBuilder();
    for (int[] clause : clauses) {
      line.setLength(0);
      for (int literal : clause) {
        line.append(literal).append(' ');
      }
      out.append(line.append("0\n"));
    }
  }
}
