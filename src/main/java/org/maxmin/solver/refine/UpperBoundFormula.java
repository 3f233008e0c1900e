package org.maxmin.solver.refine;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.solver.sat.Clauses;
import org.maxmin.solver.sat.Cnf;

/**
 * The final formula of refinement, for any SAT solver to refute. An order that sold more than the
 * upper bound would beat the bound of some component, and so satisfy that component's master. The
 * file's comments give the meaning of each variable and the reason for each learnt clause.
 */
@SuppressWarnings("deprecation")
public final class UpperBoundFormula {
  private final Cnf cnf = new Cnf();
  private final List<Part> parts = new ArrayList<>();
  private final int maxMatching;
  private int lower;
  private int upper;

  /** A component whose bound is below its maximum matching, and the master that proved it. */
  private record Part(Component component, Master master) {
    String buyer(int buyer) {
      return Legend.buyer(component.wholeBuyer(buyer));
    }

    String item(int item) {
      return Legend.item(component.wholeItem(item));
    }

    String items(IntStream items) {
      return items.mapToObj(this::item).collect(Collectors.joining(" "));
    }
  }

  private UpperBoundFormula(Graph graph, Limits limits) {
    maxMatching = Matching.maximum(graph).size();
    for (Component component : Component.split(graph)) {
      Graph part = component.graph();
      int most = Matching.maximum(part).size();
      var bounds =
          new Bounds(Heuristics.paper().propose(part, limits).order(), (most + 1) / 2, most);
      Loop loop = Refinement.sat4j().loop(part, bounds, limits);
      loop.run();
      loop.proof().ifPresent(master -> parts.add(new Part(component, master)));
      lower += bounds.lower();
      upper += bounds.upper();
    }
    describeClaim(graph);
    int[] selectors = parts.stream().mapToInt(part -> cnf.newVariable()).toArray();
    for (int i = 0; i < selectors.length; i++) {
      addPart(parts.get(i), selectors[i]);
    }
    if (parts.isEmpty()) {
      // Some solvers refuse an empty clause.
      cnf.add(cnf.newVariable());
      cnf.add(-1);
    } else {
      cnf.add(selectors);
    }
  }

  /** Runs refinement on each component. Under a limit, the formula is for the bound reached. */
  public static UpperBoundFormula of(Graph graph, Limits limits) {
    return new UpperBoundFormula(graph, limits);
  }

  /** How many items the best order found sells. The formula does not prove this. */
  public int lower() {
    return lower;
  }

  /** The formula is unsatisfiable only if no order guarantees more than so many items. */
  public int upper() {
    return upper;
  }

  /** Whether the bound is just the maximum matching, which leaves a solver nothing to check. */
  public boolean trivial() {
    return parts.isEmpty();
  }

  /** Writes DIMACS CNF. */
  public void write(Writer out) throws IOException {
    cnf.write(out);
  }

  private void describeClaim(Graph graph) {
    cnf.comment("maxmin upper bound, format 1");
    cnf.comment("claim: no order guarantees more than " + upper + " items sold");
    cnf.comment("An order that did would give a solution, so UNSATISFIABLE confirms the claim.");
    cnf.comment("The best order found sells " + lower + "; this file does not prove that.");
    cnf.comment("A maximum matching has " + maxMatching + " edges.");
    cnf.comment(
        parts.isEmpty()
            ? "The claim follows from that alone, so the formula is a bare contradiction."
            : "A component not listed below counts with its own maximum matching.");
    Legend.describe(graph, cnf);
  }

  private void addPart(Part part, int selector) {
    Master master = part.master;
    int items = part.component.graph().items();
    cnf.comment("component: " + part.items(IntStream.range(0, items)));
    cnf.comment("var " + selector + ": it loses fewer than " + master.smallestCut() + " items");
    Clauses guarded = cnf.unless(-selector);

    var formula = new OrderFormula(guarded, Order.asListed(items), master.places());
    for (SymmetryBreak symmetry : master.assumed()) {
      formula.forbid(symmetry.pattern());
      String images = part.items(IntStream.range(0, items).map(symmetry.move()::item));
      explain(part.item(symmetry.last()) + " follows its image under the symmetry " + images);
    }
    for (Precedences cycle : master.cycles()) {
      formula.forbid(cycle);
      explain("no cycle " + part.items(IntStream.range(0, cycle.size()).map(cycle::later)));
    }
    for (Cut cut : master.cuts()) {
      formula.forbid(cut.pattern());
      explain(cut.describe(part.component.graph(), part::buyer, part::item));
    }
    formula.describe(
        part::item, (variable, meaning) -> cnf.comment("var " + variable + ": " + meaning));
  }

  private void explain(String reason) {
    cnf.comment("clause " + cnf.size() + ": " + reason);
  }
}
