package org.maxmin.explore.hunt;

import static org.maxmin.explore.hunt.Count.TRUE;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.sat.Clauses;
import org.maxmin.solver.sat.Cnf;
import org.maxmin.solver.sat.SatSolver;

/**
 * Decides whether a goal can be met, by counterexamples.
 *
 * <p>A graph meets the goal if the adversary beats every order. The formula asks only that he beat
 * the orders seen so far, so it holds for every such graph, and if it is unsatisfiable there is
 * none. Otherwise its candidate is solved exactly: either it meets the goal, or an order escapes,
 * and that order joins the formula.
 */
@SuppressWarnings("deprecation")
final class SatHunt {
  /** Each small set takes a few hundred clauses. */
  private static final long MOST_SMALL_SETS = 10_000;

  private static final int VARIABLES_BETWEEN_POLLS = 1 << 10;

  private final Goal goal;
  private final SatSolver solver;
  private final Cnf formula = new Cnf();
  private final Clauses clauses = new Recorded();
  private final Limits limits;
  private boolean built;
  private final AtomicLong rounds = new AtomicLong();

  /** A hunt on a solver that has no clauses yet. */
  SatHunt(Goal goal, SatSolver solver, Limits limits) {
    requireFeasible(goal);
    this.goal = goal;
    this.solver = solver;
    this.limits = limits;
  }

  /** Refuses a goal whose formula would not fit in memory. */
  static void requireFeasible(Goal goal) {
    long sets = 0;
    long ofOneSize = 1;
    for (int members = 1; members <= goal.loss(); members++) {
      ofOneSize = ofOneSize * (goal.size() - members + 1) / members;
      sets += ofOneSize;
      if (sets > MOST_SMALL_SETS) {
        throw new BadInputException(goal + " is too large for a formula; try --method anneal");
      }
    }
  }

  /** A graph that meets the goal, or none if there is none; throws {@link Stopped} at a limit. */
  Optional<BitGraph> run() {
    formula.comment("maxmin hunt, format 1: " + goal);
    formula.comment("assumed: " + String.join(", ", goal.assumptions()));
    formula.comment("If this is unsatisfiable, no such graph forces that loss on every order.");
    formula.comment("Buyer u wants item v, both counted from 1: variable 1 + size (u - 1) + v.");
    clauses.newVariable();
    formula.add(TRUE);
    solver.add(TRUE);
    UnknownGraph graph = new UnknownGraph(goal, clauses);
    Labelling.require(graph, clauses);
    if (goal.smallerReach() != null) {
      Minimality.require(graph, clauses, goal.smallerReach());
    }
    mustBeat(graph, Order.of(IntStream.range(0, goal.size()).toArray()));
    mustBeat(
        graph, Order.of(IntStream.range(0, goal.size()).map(v -> goal.size() - 1 - v).toArray()));
    built = true;
    BulkSolver seller = new BulkSolver(limits);
    while (hasCandidate()) {
      BitGraph candidate = graph.decode(solver::holds);
      Optional<Order> escape = seller.orderSelling(candidate, goal.itemsToEscape());
      if (escape.isPresent()) {
        mustBeat(graph, StrongOrder.from(escape.get(), candidate, goal.loss(), limits));
      } else if (goal.among().contains(candidate, limits)) {
        return Optional.of(candidate);
      } else {
        graph.excludeOutsider(candidate);
      }
    }
    return Optional.empty();
  }

  private boolean hasCandidate() {
    SatSolver.Answer answer = solver.solve(limits);
    if (answer == SatSolver.Answer.STOPPED) {
      throw new Stopped();
    }
    rounds.incrementAndGet();
    return answer == SatSolver.Answer.SATISFIABLE;
  }

  private void mustBeat(UnknownGraph graph, Order order) {
    formula.comment(
        "order " + Arrays.toString(IntStream.of(order.toArray()).map(v -> v + 1).toArray()));
    AdversaryCopy.require(graph, clauses, order);
  }

  /** How often the solver has answered. Any thread may ask. */
  long rounds() {
    return rounds.get();
  }

  /** The formula so far, unless a limit came before the first round. */
  Optional<Cnf> formula() {
    return built ? Optional.of(formula) : Optional.empty();
  }

  /** Gives the same clauses to the solver and the file, less what the constant TRUE settles. */
  private final class Recorded implements Clauses {
    @Override
    public int newVariable() {
      if (formula.newVariable() % VARIABLES_BETWEEN_POLLS == 0) {
        Stopped.ifReached(limits);
      }
      return solver.newVariable();
    }

    @Override
    public void add(int... literals) {
      int[] open = new int[literals.length];
      int count = 0;
      for (int literal : literals) {
        if (literal == TRUE) {
          return;
        }
        if (literal != -TRUE) {
          open[count++] = literal;
        }
      }
      int[] clause = count == 0 ? new int[] {-TRUE} : Arrays.copyOf(open, count);
      formula.add(clause);
      solver.add(clause);
    }
  }
}
