package org.maxmin.explore.hunt.internal.formula;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/**
 * Clauses that some numbering of each graph that meets a target satisfies, whatever steps are
 * added. They depend on nothing but the target, the cube and the steps, so a checker can build them
 * again; to change one of them is therefore a new format of hunt proofs.
 */
public final class Formula {
  private final Target target;
  private final List<Integer> cube;
  private final Limits limits;
  private final ClauseList clauses;
  private final UnknownGraph graph;
  private final List<Step> steps = new ArrayList<>();

  /** The cube's literals are assumed, and leave only a part of those graphs. */
  public Formula(Target target, List<Integer> cube, Limits limits) {
    target.requireFeasible();
    this.target = target;
    this.cube = cube;
    this.limits = limits;
    clauses = new ClauseList(limits);
    graph = new UnknownGraph(target, clauses);
    Labelling.require(graph, clauses);
    if (target.smallerReach() != null) {
      Minimality.require(graph, clauses, target.smallerReach());
      Expansion.require(graph, clauses, target.smallerReach());
    }
    for (int literal : cube) {
      // The variables of a step mean something else in each cube, so no cube may speak of them.
      if (literal == 0 || Math.abs((long) literal) > clauses.variables()) {
        throw new CheckFailedException("the cube's literal " + literal + " is not about the graph");
      }
      clauses.add(literal);
    }
  }

  public void add(Step step) {
    if (step.kind().equals(Step.ORDER)) {
      AdversaryCopy.require(graph, clauses, step.order(target.size()));
    } else {
      graph.excludeOutsider(step.outsider(target.size()), limits);
    }
    steps.add(step);
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public int variables() {
    return clauses.variables();
  }

  /** A view, which grows with each step. */
  public List<int[]> clauses() {
    return clauses.all();
  }

  /** The literal for "this item has at least so many buyers". */
  public int degreeAtLeast(int item, int degree) {
    return graph.buyers(1L << item).atLeast(degree);
  }

  /** The variable for "this buyer wants this item". */
  public int edge(int buyer, int item) {
    return graph.edge(buyer, item);
  }

  /** The graph in a solution. */
  public BitGraph decode(IntPredicate holds) {
    return graph.decode(holds);
  }

  /** Writes DIMACS. */
  public void write(Writer out) throws IOException {
    out.write("c maxmin hunt, format 1: " + target + "\n");
    out.write("c assumed: " + String.join(", ", target.assumptions()) + "\n");
    if (!cube.isEmpty()) {
      out.write("c assumed: the cube " + cube + "\n");
    }
    out.write("c If this is unsatisfiable, no such graph forces that loss on every order.\n");
    out.write("c Buyer u wants item v, both counted from 1: variable 1 + size (u - 1) + v.\n");
    for (Step step : steps) {
      out.write("c " + step + "\n");
    }
    out.write("p cnf " + variables() + " " + clauses().size() + "\n");
    StringBuilder line = new StringBuilder();
    for (int[] clause : clauses()) {
      line.setLength(0);
      for (int literal : clause) {
        line.append(literal).append(' ');
      }
      out.append(line.append("0\n"));
    }
  }
}
