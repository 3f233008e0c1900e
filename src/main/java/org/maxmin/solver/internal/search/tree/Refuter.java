package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.solver.internal.search.lemma.Lemma;
import org.maxmin.solver.internal.search.proof.ProofLog;
import org.maxmin.solver.internal.search.proof.Reason;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;
import org.maxmin.solver.internal.search.tree.Core.Fit;

/**
 * Decides, in one thread, whether the adversary can force a given loss against every order.
 *
 * <p>It tries each unplaced item as the last one. A case is refuted by a threat that it completes,
 * by a known lemma, or by searching on; a node whose cases are all refuted yields a lemma. A suffix
 * that no threat survives is the end of an order that loses less.
 */
public final class Refuter {
  /** How a decision ended. */
  public enum Verdict {
    FORCED,
    AVOIDED,
    UNDECIDED
  }

  /** How the search of a node or a case ended. */
  private enum Outcome {
    REFUTED,
    /** A case stays open for now, since another thread is working on it. */
    PUT_OFF,
    SURVIVED,
    STOPPED,
    /** The node {@link #rethinking} has gained a threat, so all below it are given up. */
    RETHINK
  }

  private static final int WORK_BETWEEN_POLLS = 1 << 8;
  private static final int ADVERSARY_STEPS_PER_MATCHING = 16;
  private static final int LEAST_NEED_WORTH_SHARING = 3;

  private final SetGraph graph;
  private final Workshop shop;
  private final Counters counters;
  private final Recall recall;
  private final Targets targets;
  private final Supplier<Starver> adversaries;
  private final @Nullable ProofLog proof;
  private final @Nullable AtomicLongArray busy;
  private final Node root;
  private final Move[] moves;
  private final int[] scratch;
  private final long[] cases;
  private @Nullable Starver adversary;
  private Limits limits = Limits.none();
  private Branching branching = Branching.PLAIN;
  private int[] peeledFirst = new int[0];
  private Node survivor;
  private Node rethinking;
  private long nextPoll;

  /** The supplier is asked for an exact adversary when one is first needed on a graph. */
  public Refuter(Knowledge shared, Supplier<Starver> adversaries) {
    this.adversaries = adversaries;
    graph = shared.graph();
    proof = shared.proof();
    busy = shared.busy();
    shop = new Workshop(graph, shared.rules());
    counters = shop.counters;
    recall = new Recall(shop, shared);
    targets = new Targets(graph);
    root = new Node(shop, null);
    survivor = root;
    rethinking = root;
    moves = new Move[graph.itemRoom()];
    Arrays.setAll(moves, item -> new Move(graph));
    scratch = new int[graph.itemRoom()];
    cases = graph.newItemSet();
  }

  /** Must be called when the graph has become another; the lemmas must have been cleared. */
  public void forgetGraph() {
    adversary = null;
    shop.matcher.forget();
    shop.moveMatcher.forget();
  }

  /** Decides a loss of at least 1. */
  public Verdict decide(int loss, Branching taste, Limits runLimits) {
    branching = taste;
    limits = runLimits;
    Sets.copy(cases, graph.allItems());
    peeledFirst = shop.uses(Rule.PEELING) ? graph.peelAll(cases, scratch) : peeledFirst;
    root.start(cases, loss);
    return switch (settledByTargets(root) ? Outcome.REFUTED : search(root)) {
      case REFUTED -> Verdict.FORCED;
      case SURVIVED -> Verdict.AVOIDED;
      case STOPPED -> Verdict.UNDECIDED;
      case RETHINK, PUT_OFF -> throw new IllegalStateException("the root was left open");
    };
  }

  /** After {@link Verdict#AVOIDED}, an order that loses less. */
  public Order order() {
    return Order.of(Challenger.order(survivor, peeledFirst, graph));
  }

  /** After {@link Verdict#FORCED}, the step of the proof log that says so. */
  public int conclusion() {
    return root.core.lemma.step;
  }

  public Counters counters() {
    counters.matchings = shop.matcher.matchings();
    return counters;
  }

  /** The work done so far, in matchings or their equivalent. */
  public long work() {
    return shop.matcher.matchings()
        + counters.nodes
        + counters.lemmasTried / 8
        + counters.threats / 8
        + counters.adversarySteps / ADVERSARY_STEPS_PER_MATCHING;
  }

  private Outcome search(Node node) {
    counters.countNode(node.depth, node.leastNeed());
    shop.beam.countNode();
    if (node.leastNeed() > node.loss) {
      Outcome outcome = challenge(node);
      if (outcome != Outcome.RETHINK || rethinking != node) {
        return outcome;
      }
    }
    long start = work();
    node.core.reset();
    node.finishers.findAll();
    listCases(node);
    Outcome outcome = settledByKnownLemmas(node) ? Outcome.REFUTED : branch(node);
    if (outcome == Outcome.REFUTED) {
      learn(node, work() - start + 2);
    }
    return outcome;
  }

  /** Of twins, only the highest unplaced one is a case. */
  private void listCases(Node node) {
    long[] open = node.open;
    Sets.copy(open, node.unplaced);
    Sets.clear(node.leftToOthers);
    if (graph.hasTwins() && shop.uses(Rule.TWINS)) {
      for (int item = Sets.first(open); item != NONE; item = Sets.next(open, item)) {
        if (Sets.sizeOfCommon(graph.twinsOf(item), open) > 1) {
          Sets.remove(open, item);
        }
      }
    }
  }

  /** Closes the cases that a known lemma refutes, and says whether one was a free move. */
  private boolean settledByKnownLemmas(Node node) {
    Sets.difference(cases, node.open, node.finishers.won);
    int count = 0;
    for (int item = Sets.first(cases); item != NONE; item = Sets.next(cases, item)) {
      recall.aim(count++, move(node, item));
    }
    recall.fetch(count);
    int place = 0;
    for (int item = Sets.first(cases); item != NONE; item = Sets.next(cases, item)) {
      Fit fit = recall.recall(place++, node.core, moves[item]);
      if (fit != Fit.NONE && close(node, moves[item], recall.lemma, fit)) {
        return true;
      }
    }
    return false;
  }

  /** Works through the cases that are neither won nor refuted by a known lemma. */
  private Outcome branch(Node node) {
    boolean eldest = true;
    for (int item; (item = nextCase(node, eldest)) != NONE; eldest = false) {
      if (mustStop()) {
        return Outcome.STOPPED;
      }
      Outcome outcome = refute(node, move(node, item), eldest);
      if (outcome == Outcome.RETHINK && rethinking == node) {
        node.finishers.findAll();
        assert Sets.meet(node.open, node.finishers.won) : "a restored threat wins a case";
      } else if (node.freeMove || (outcome != Outcome.REFUTED && outcome != Outcome.PUT_OFF)) {
        return outcome;
      }
    }
    node.core.relyOnWins(node.open);
    return Outcome.REFUTED;
  }

  private int nextCase(Node node, boolean eldest) {
    Sets.difference(cases, node.open, node.finishers.won);
    if (eldest && !Sets.isEmpty(cases)) {
      node.sharpen();
      branching.rank(node, cases, graph);
    }
    if (!Sets.within(cases, node.leftToOthers)) {
      Sets.difference(cases, cases, node.leftToOthers);
    }
    int best = Sets.first(cases);
    for (int item = best; item != NONE; item = Sets.next(cases, item)) {
      best = node.priority[item] > node.priority[best] ? item : best;
    }
    return best;
  }

  /** Closes one case, unless it is left to another thread for now or the search of it fails. */
  private Outcome refute(Node node, Move move, boolean eldest) {
    Fit fit = eldest ? Fit.NONE : recallAgain(node, move);
    if (fit != Fit.NONE) {
      close(node, move, recall.lemma, fit);
      return Outcome.REFUTED;
    }
    Node child = node.child(move);
    if (!settledByTargets(child)) {
      long standard = recall.standardise(child);
      fit = recall.recallImage(node.core, move);
      if (fit != Fit.NONE) {
        close(node, move, recall.lemma, fit);
        return Outcome.REFUTED;
      }
      if (!eldest && !Sets.has(node.leftToOthers, move.item) && isBusy(standard)) {
        counters.casesLeftToOthers++;
        Sets.add(node.leftToOthers, move.item);
        return Outcome.PUT_OFF;
      }
      Outcome outcome = descend(child, standard);
      if (outcome != Outcome.REFUTED) {
        return outcome;
      }
    }
    close(node, child.move, child.core.lemma, node.core.fit(child.core.lemma, child.move));
    return Outcome.REFUTED;
  }

  /** An elder sibling's search, or another thread, may have proven the lemma by now. */
  private Fit recallAgain(Node node, Move move) {
    recall.aim(0, move);
    recall.fetch(1);
    return recall.recall(0, node.core, move);
  }

  /** Records a refuted case, and says whether it refutes the whole node. */
  private boolean close(Node node, Move move, Lemma child, Fit fit) {
    node.freeMove = fit == Fit.WHOLE && shop.uses(Rule.FREE_MOVES);
    if (node.freeMove) {
      node.core.reset();
    }
    node.core.rely(child, move, !node.freeMove);
    Sets.remove(node.open, move.item);
    if (proof != null) {
      node.core.addPremise(child.step);
      if (!node.freeMove && graph.hasTwins() && shop.uses(Rule.TWINS) && proof.spellsOut()) {
        long[] twins = graph.twinsOf(move.item);
        for (int twin = Sets.first(twins); twin != move.item; twin = Sets.next(twins, twin)) {
          node.core.addPremise(proof.addSwap(child.step, move.item, twin));
        }
      }
    }
    return node.freeMove;
  }

  private boolean settledByTargets(Node node) {
    long start = work();
    if (!shop.uses(Rule.TARGETS) || !targets.existFor(node)) {
      return false;
    }
    counters.countNode(node.depth, 1);
    counters.settledByTargets++;
    shop.beam.countNode();
    node.core.reset();
    node.core.relyOnWins(targets.targets);
    counters.lemmaThreats += node.core.lemma.size;
    if (proof != null && (proof.spellsOut() || node == root)) {
      proof.addTargets(node.core.lemma, targets.targets);
    }
    recall.keep(node.core.lemma, work() - start);
    return true;
  }

  private void learn(Node node, long work) {
    Core core = node.core;
    counters.settledByFreeMove += node.freeMove ? 1 : 0;
    counters.settledByCases += node.freeMove ? 0 : 1;
    counters.lemmaThreats += core.lemma.size;
    if (proof != null) {
      Reason reason = node.freeMove ? Reason.SKIP : Reason.CASES;
      proof.add(reason, core.lemma, core.premises, core.premiseCount, work);
    }
    recall.keep(core.lemma, work);
    recall.keepStandardImage(node, work);
  }

  private Move move(Node node, int item) {
    moves[item].place(node.unplaced, item, shop.uses(Rule.PEELING), scratch);
    return moves[item];
  }

  private Outcome descend(Node child, long standard) {
    if (busy == null || child.leastNeed() < LEAST_NEED_WORTH_SHARING) {
      return search(child);
    }
    int slot = slotOf(standard, busy);
    busy.setOpaque(slot, standard);
    Outcome outcome = search(child);
    busy.setOpaque(slot, 0);
    return outcome;
  }

  private boolean isBusy(long standard) {
    return busy != null && busy.getOpaque(slotOf(standard, busy)) == standard;
  }

  private static int slotOf(long hash, AtomicLongArray table) {
    return (int) (hash >>> 33) % table.length();
  }

  private boolean mustStop() {
    if (work() < nextPoll) {
      return false;
    }
    nextPoll = work() + WORK_BETWEEN_POLLS;
    return limits.reached();
  }

  /** No followed threat is left: either the order is good, or the beam missed one. */
  private Outcome challenge(Node node) {
    survivor = node;
    if (Challenger.beamDroppedNothing(node)) {
      return Outcome.SURVIVED;
    }
    adversary = adversary == null ? adversaries.get() : adversary;
    long steps = adversary.steps();
    var answer = adversary.find(Challenger.order(node, peeledFirst, graph), node.loss, limits);
    counters.adversaryCalls++;
    counters.adversarySteps += adversary.steps() - steps;
    if (answer != Starver.Answer.FOUND) {
      return answer == Starver.Answer.NONE ? Outcome.SURVIVED : Outcome.STOPPED;
    }
    shop.beam.widen();
    rethinking = Challenger.restore(node, adversary.starved(), graph);
    return Outcome.RETHINK;
  }
}
