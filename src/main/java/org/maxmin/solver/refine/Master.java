package org.maxmin.solver.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.solver.sat.SatSolver;

/** Proposes orders that escape all the cuts so far, until it proves that there is none. */
@SuppressWarnings("deprecation")
final class Master {
  private final SatSolver solver;
  private final OrderFormula formula;
  private final List<SymmetryBreak> assumed;
  private final List<Cut> cuts = new ArrayList<>();
  private final List<Precedences> cycles = new ArrayList<>();
  private int smallestCut = Integer.MAX_VALUE;
  private boolean exhausted;

  Master(SatSolver solver, Order reference, int places, List<SymmetryBreak> assumed) {
    this.solver = solver;
    this.assumed = assumed;
    formula = new OrderFormula(solver, reference, places);
    assumed.forEach(symmetry -> formula.forbid(symmetry.pattern()));
    branchTowards(reference);
  }

  /** The next order; none once the master is {@link #exhausted} or the limits are reached. */
  Optional<Order> propose(Limits limits) {
    SatSolver.Answer answer = solver.solve(limits);
    exhausted = answer == SatSolver.Answer.UNSATISFIABLE;
    if (answer != SatSolver.Answer.SATISFIABLE) {
      return Optional.empty();
    }
    Candidate candidate = formula.read(solver::holds);
    cycles.addAll(candidate.cycles());
    candidate.cycles().forEach(formula::forbid);
    // The next order that escapes is most likely near this one.
    branchTowards(candidate.order());
    return Optional.of(candidate.order());
  }

  /** Fills the places from the end, and tries the items as this order has them. */
  private void branchTowards(Order order) {
    int[][] choices = new int[formula.places()][order.size()];
    for (int place = 0; place < choices.length; place++) {
      for (int i = 0; i < order.size(); i++) {
        choices[place][i] = formula.at(place, order.itemAt(order.size() - 1 - i));
      }
    }
    solver.branchFirstOn(choices);
  }

  void learn(Cut cut) {
    cuts.add(cut);
    smallestCut = Math.min(smallestCut, cut.size());
    formula.forbid(cut.pattern());
  }

  /** Whether no order escapes, so that every order loses at least the {@link #smallestCut}. */
  boolean exhausted() {
    return exhausted;
  }

  int smallestCut() {
    return smallestCut;
  }

  int places() {
    return formula.places();
  }

  List<SymmetryBreak> assumed() {
    return assumed;
  }

  List<Cut> cuts() {
    return cuts;
  }

  List<Precedences> cycles() {
    return cycles;
  }
}
