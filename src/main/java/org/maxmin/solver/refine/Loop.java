package org.maxmin.solver.refine;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.internal.OrderSearch;

/**
 * One run of refinement on one graph. In each round a master proposes an order, and the adversary
 * either shows that it is the best so far or answers with a cut that rules it out. When no order is
 * left, each loses at least as many items as the smallest cut starves.
 */
final class Loop {
  private static final int CUTS_PER_ROUND = 20;

  // Local search gets a short warm start, and then a share that grows with the master's task.
  private static final long WARM_START_STEPS_PER_CUBED_ITEM = 20;
  private static final long STEPS_PER_ENDING = 1_000;
  private static final long STEPS_PER_CUT_EACH_ROUND = 50;

  private final Backend backend;
  private final Set<SpeedUp> rules;
  private final Graph graph;
  private final Bounds bounds;
  private final Limits limits;
  private final List<SymmetryBreak> symmetries;
  private final @Nullable OrderSearch search;
  private @Nullable Master climber;
  private @Nullable Master descender;
  private @Nullable Master exhausted;
  private @Nullable Order confirmed;
  private long rounds;

  /** CP-SAT also stops when it runs out of memory or its caller's thread is interrupted. */
  private boolean solverGaveUp;

  Loop(Backend backend, Set<SpeedUp> rules, Graph graph, Bounds bounds, Limits limits) {
    this.backend = backend;
    this.rules = rules;
    this.graph = graph;
    this.bounds = bounds;
    this.limits = limits;
    symmetries = open() && usesBitSets(SpeedUp.SYMMETRY) ? SymmetryBreak.of(graph) : List.of();
    search = rules.contains(SpeedUp.LOCAL_SEARCH) ? new OrderSearch(graph, bounds, limits) : null;
  }

  /** Tightens the bounds until they meet or the limits are reached. */
  void run() {
    if (!open()) {
      return;
    }
    improveOrder(WARM_START_STEPS_PER_CUBED_ITEM * graph.items() * graph.items() * graph.items());
    confirmBestOrder();
    while (open()) {
      int best = graph.items() - bounds.lower();
      int unproven = graph.items() - bounds.upper() + 1;
      // Where no local search improves the order, every other round aims just below its loss.
      if (rules.contains(SpeedUp.CLIMB)
          && (search != null || unproven == best || rounds % 2 == 0)) {
        climber = climber == null || climber.exhausted() ? newMaster(unproven) : climber;
        round(climber, unproven);
      } else {
        descender = descender == null ? newMaster(best) : descender;
        round(descender, best);
      }
    }
    confirmBestOrder();
  }

  long rounds() {
    return rounds;
  }

  /** The master that proved the best upper bound, unless the bounds began with it. */
  Optional<Master> proof() {
    return Optional.ofNullable(exhausted);
  }

  private boolean open() {
    return !bounds.settled() && !solverGaveUp && !limits.reached();
  }

  private boolean usesBitSets(SpeedUp rule) {
    return rules.contains(rule) && BitGraph.fits(graph);
  }

  private Master newMaster(int loss) {
    int places = OrderFormula.placesFor(graph.items(), rules.contains(SpeedUp.ALL_PLACES));
    var master = new Master(backend.newSolver(), bounds.order(), places, symmetries);
    if (usesBitSets(SpeedUp.ENDINGS)) {
      cutEndings(master, loss);
    }
    return master;
  }

  private void improveOrder(long steps) {
    if (search != null) {
      search.walk(steps);
    }
  }

  private void cutEndings(Master master, int loss) {
    var random = new SplittableRandom(limits.seed());
    List<Long> endings = Endings.of(graph.items(), loss, symmetries);
    improveOrder(STEPS_PER_ENDING * endings.size());
    for (int pass = 0; pass < backend.cutsPerEnding(endings.size()); pass++) {
      for (int i = 0; i < endings.size() && open(); i++) {
        Order front = pass == 0 ? bounds.order() : Order.random(graph.items(), random);
        Order order = Endings.endingWith(endings.get(i), front);
        Harvest.ofEnding(graph, order, loss).ifPresent(master::learn);
      }
    }
  }

  /** Asks the master for an order that loses fewer than so many items. */
  private void round(Master master, int loss) {
    improveOrder(STEPS_PER_CUT_EACH_ROUND * master.cuts().size());
    if (!open()) {
      return;
    }
    rounds++;
    Optional<Order> proposal = master.propose(limits);
    if (proposal.isPresent()) {
      cutsAgainst(proposal.get(), loss).forEach(master::learn);
    } else if (master.exhausted()) {
      exhausted = master;
      bounds.lowerUpper(graph.items() - master.smallestCut());
    } else {
      solverGaveUp = true;
    }
  }

  /** Cuts of this size or, if the order loses less and so is the new best, of its own loss. */
  private List<Cut> cutsAgainst(Order order, int loss) {
    List<Cut> quick = rules.contains(SpeedUp.HARVEST) ? harvest(order, loss) : List.of();
    if (!quick.isEmpty()) {
      return quick;
    }
    Play play = judge(order);
    return open() ? List.of(Cut.of(play, Math.min(loss, play.loss()))) : List.of();
  }

  private List<Cut> harvest(Order order, int loss) {
    if (BitGraph.fits(graph)) {
      return Harvest.cuts(graph, order, loss, CUTS_PER_ROUND);
    }
    Play play = Adversary.quickPlay(graph, order, limits);
    return play.loss() < loss ? List.of() : List.of(Cut.of(play, loss));
  }

  /** An order from local search or from the caller has not yet met this engine's adversary. */
  private void confirmBestOrder() {
    if (!Objects.equals(bounds.order(), confirmed) && !limits.reached()) {
      judge(bounds.order());
    }
  }

  /** Lets the exact adversary play against the order, and records what that proves. */
  private Play judge(Order order) {
    WorstCase worst = backend.worstCase(graph, order, limits);
    bounds.raiseLower(order, worst.lower());
    solverGaveUp |= !worst.exact();
    if (order.equals(bounds.order())) {
      // The constructor refuses a lower bound that the game contradicts.
      confirmed = new WorstCase(worst.play(), bounds.lower()).play().order();
    }
    return worst.play();
  }
}
