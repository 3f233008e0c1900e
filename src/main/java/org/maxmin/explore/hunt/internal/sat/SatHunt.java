package org.maxmin.explore.hunt.internal.sat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.internal.formula.Formula;
import org.maxmin.explore.hunt.internal.formula.Step;
import org.maxmin.explore.hunt.internal.formula.Target;
import org.maxmin.explore.internal.BulkSolver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;

/**
 * Decides whether a target can be met, by counterexamples.
 *
 * <p>A graph meets it if the adversary beats every order. The formula asks only that he beat the
 * orders seen so far, so it holds for every such graph, and if it is unsatisfiable there is none.
 * Otherwise its candidate is solved exactly: either it meets the target, or an order escapes, and
 * that order joins the formula.
 */
public final class SatHunt {
  private final Target target;
  private final List<Integer> cube;
  private final Oracle oracle;
  private final Limits limits;
  private final AtomicLong rounds = new AtomicLong();
  private @Nullable Formula solved;

  /** A hunt among the graphs of a cube, which may be empty, with an oracle not used before. */
  public SatHunt(Target target, List<Integer> cube, Oracle oracle, Limits limits) {
    target.requireFeasible();
    this.target = target;
    this.cube = cube;
    this.oracle = oracle;
    this.limits = limits;
  }

  /** A graph that meets the target, or none if there is none; throws {@link Stopped} at a limit. */
  public Optional<BitGraph> run() {
    int size = target.size();
    Formula formula = new Formula(target, cube, limits);
    formula.add(Step.of(Order.of(IntStream.range(0, size).toArray())));
    formula.add(Step.of(Order.of(IntStream.range(0, size).map(v -> size - 1 - v).toArray())));
    BulkSolver seller = new BulkSolver(limits);
    while (true) {
      solved = formula;
      Optional<IntPredicate> solution = oracle.solve(formula, limits);
      rounds.incrementAndGet();
      if (solution.isEmpty()) {
        return Optional.empty();
      }
      BitGraph candidate = formula.decode(solution.get());
      Optional<Order> escape = seller.orderSelling(candidate, size - target.loss() + 1);
      if (escape.isPresent()) {
        formula.add(Step.of(StrongOrder.from(escape.get(), candidate, target.loss(), limits)));
      } else if (target.among().contains(candidate, limits)) {
        return Optional.of(candidate);
      } else {
        formula.add(Step.of(candidate));
      }
    }
  }

  /** How often the solver has answered. Any thread may ask. */
  public long rounds() {
    return rounds.get();
  }

  /** The formula so far, unless a limit came before the first round. */
  public Optional<Formula> formula() {
    return Optional.ofNullable(solved);
  }
}
