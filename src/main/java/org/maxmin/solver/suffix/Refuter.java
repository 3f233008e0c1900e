package org.maxmin.solver.suffix;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.solver.suffix.Core.Fit;
import org.maxmin.solver.suffix.ProofLog.Reason;

/**
 * Decides, in one thread, whether the adversary can force a given loss against every order.
 *
 * <p>It tries each unplaced item as the last one. A case is refuted by a threat that it completes,
 * by a known lemma, or by searching on; a node whose cases are all refuted yields a lemma. A suffix
 * that no threat survives is the end of an order that loses less.
 */
final class Refuter {
  /** How a decision ended. */
  enum Verdict {
    FORCED,
    AVOIDED,
    UNDECIDED
  }

  // What a node returns. A depth, from 0, says that the family there has gained a threat.
  private static final int REFUTED = -1;
  private static final int SURVIVED = -2;
  private static final int STOPPED = -3;

  private static final int MATCHINGS_BETWEEN_POLLS = 1 << 10;
  private static final int ADVERSARY_STEPS_PER_MATCHING = 16;
  private static final int LEAST_NEED_WORTH_SHARING = 4;

  private final Matcher matcher = new Matcher();
  private final Targets targets = new Targets(matcher);
  private final Beam beam = new Beam();
  private final Memory memory;
  private final Knowledge shared;
  private final @Nullable AtomicLongArray busy;
  private final boolean freeMoves;
  private final boolean aimsAtTargets;
  private final Family[] families = new Family[BitGraph.CAPACITY + 1];
  private final Core[] cores = new Core[families.length];
  private final int[] suffix = new int[BitGraph.CAPACITY];
  private BitGraph graph;
  private @Nullable Challenger challenger;
  private Limits limits = Limits.none();
  private int loss;
  private Branching branching = Branching.PLAIN;
  private int survivingDepth;
  private long nextPoll;
  private long nodes;

  Refuter(BitGraph graph, Knowledge shared) {
    this.graph = graph;
    this.shared = shared;
    busy = shared.busy();
    memory = new Memory(shared);
    freeMoves = shared.rules().contains(Rule.FREE_MOVES);
    aimsAtTargets = shared.rules().contains(Rule.TARGETS);
    use(graph);
  }

  /** Turns to another graph; the shared knowledge must have been cleared. */
  void use(BitGraph next) {
    graph = next;
    challenger = null;
    matcher.use(next);
    for (int depth = next.items(); depth >= 0 && families[depth] == null; depth--) {
      families[depth] = new Family(matcher, shared.rules());
      cores[depth] = new Core(families[depth]);
    }
  }

  /** Decides a loss of at least 1. */
  Verdict decide(int forcedLoss, Branching taste, Limits runLimits) {
    loss = forcedLoss;
    branching = taste;
    limits = runLimits;
    families[0].start(BitGraph.firstBits(graph.items()), loss);
    int outcome = search(0);
    if (outcome == REFUTED) {
      return Verdict.FORCED;
    }
    return outcome == SURVIVED ? Verdict.AVOIDED : Verdict.UNDECIDED;
  }

  /** After {@link Verdict#AVOIDED}, an order that loses less. */
  Order order() {
    return orderEndingWith(survivingDepth);
  }

  /** After {@link Verdict#FORCED}, the step of the proof log that says so. */
  int conclusion() {
    return cores[0].lemma.step;
  }

  long nodes() {
    return nodes;
  }

  /** The work done so far, in matchings or their equivalent. */
  long work() {
    long steps = challenger == null ? 0 : challenger.steps();
    return matcher.matchings() + steps / ADVERSARY_STEPS_PER_MATCHING;
  }

  private int search(int depth) {
    nodes++;
    if (matcher.matchings() + nodes >= nextPoll) {
      nextPoll = matcher.matchings() + nodes + MATCHINGS_BETWEEN_POLLS;
      if (limits.reached()) {
        return STOPPED;
      }
    }
    Family family = families[depth];
    int outcome = family.size == 0 ? challenge(depth) : depth;
    if (outcome != depth) {
      return outcome;
    }
    long start = matcher.matchings();
    Core core = cores[depth];
    if (aimsAtTargets && targetsRefuteNode(family, core.lemma)) {
      return REFUTED;
    }
    core.reset();
    long refuted = 0;
    memory.locate(family.unplaced, family.unplaced & ~family.won);
    for (long rest = family.unplaced & ~family.won; rest != 0; rest &= rest - 1) {
      int item = numberOfTrailingZeros(rest);
      Fit fit = memory.recall(core, item, matcher.buyersOf(item));
      if (fit != Fit.NONE && settles(core, memory.recalled, item, fit, start)) {
        return REFUTED;
      }
      refuted |= fit == Fit.NONE ? 0 : 1L << item;
    }
    return branch(depth, refuted, start);
  }

  /** Works through the cases that no known lemma refutes. */
  private int branch(int depth, long known, long start) {
    Family family = families[depth];
    Core core = cores[depth];
    long refuted = known;
    long leftToOthers = 0;
    boolean eldest = true;
    for (long open; (open = family.unplaced & ~family.won & ~refuted) != 0; eldest = false) {
      long mine = open & ~leftToOthers;
      int item = branching.pick(family, mine == 0 ? open : mine, matcher);
      long wanting = matcher.buyersOf(item);
      long others = family.unplaced ^ 1L << item;
      Lemma child = cores[depth + 1].lemma;
      Fit fit = eldest ? Fit.NONE : recallAgain(core, item);
      if (fit != Fit.NONE) {
        child = memory.recalled;
      } else if (aimsAtTargets && targetsRefuteCase(family, item, child)) {
        fit = core.fit(child, wanting);
      } else {
        long standard = memory.standard(others);
        fit = memory.recallImage(core, others, standard, wanting);
        if (fit != Fit.NONE) {
          child = memory.recalled;
        } else if (!eldest && mine != 0 && isBusy(standard)) {
          leftToOthers |= 1L << item;
          continue;
        } else {
          int outcome = descend(depth, item, standard);
          if (outcome == depth) {
            continue;
          }
          if (outcome != REFUTED) {
            return outcome;
          }
          fit = core.fit(child, wanting);
        }
      }
      if (settles(core, child, item, fit, start)) {
        return REFUTED;
      }
      refuted |= 1L << item;
    }
    core.relyOnWins(family.unplaced & ~refuted);
    memory.learn(Reason.CASES, core, matcher.matchings() - start + 2);
    return REFUTED;
  }

  /** An elder sibling's search, or another thread, may have proven the lemma by now. */
  private Fit recallAgain(Core core, int item) {
    memory.locate(core.lemma.items, 1L << item);
    return memory.recall(core, item, matcher.buyersOf(item));
  }

  /** Records a refuted case, and says whether it refutes the whole node. */
  private boolean settles(Core core, Lemma child, int item, Fit fit, long start) {
    if (fit == Fit.NONE) {
      throw new IllegalStateException("a lemma does not follow from the node it was proven for");
    }
    boolean whole = fit == Fit.WHOLE && freeMoves;
    if (whole) {
      core.reset();
    }
    core.rely(child, matcher.buyersOf(item), !whole);
    if (whole) {
      memory.learn(Reason.SKIP, core, matcher.matchings() - start + 2);
    }
    return whole;
  }

  private boolean targetsRefuteCase(Family family, int item, Lemma child) {
    long found = targets.afterStarving(family, item, child);
    if (found != 0) {
      nodes++;
      memory.learnTargets(child, found, false);
    }
    return found != 0;
  }

  private boolean targetsRefuteNode(Family family, Lemma lemma) {
    long found = family.won == family.unplaced ? 0 : targets.shared(family, lemma);
    if (found != 0) {
      memory.learnTargets(lemma, found, true);
    }
    return found != 0;
  }

  private int descend(int depth, int item, long standard) {
    Family family = families[depth];
    suffix[depth] = item;
    families[depth + 1].follow(family, item, beam.width(nodes));
    if (busy == null || family.need[0] < LEAST_NEED_WORTH_SHARING) {
      return search(depth + 1);
    }
    int slot = slotOf(standard, busy);
    busy.setOpaque(slot, standard);
    int outcome = search(depth + 1);
    busy.setOpaque(slot, 0);
    return outcome;
  }

  private boolean isBusy(long standard) {
    return busy != null && busy.getOpaque(slotOf(standard, busy)) == standard;
  }

  private static int slotOf(long items, AtomicLongArray table) {
    return (int) (Shard.hash(items) >>> 33) % table.length();
  }

  /** No followed threat is left: either the order is good, or the beam missed one. */
  private int challenge(int depth) {
    survivingDepth = depth;
    if (families[depth].complete) {
      return SURVIVED;
    }
    challenger = challenger == null ? new Challenger(graph) : challenger;
    int missedAt = challenger.challenge(orderEndingWith(depth), loss, families, depth, limits);
    if (missedAt == Challenger.SURVIVES) {
      return limits.reached() ? STOPPED : SURVIVED;
    }
    beam.widen();
    return missedAt;
  }

  private Order orderEndingWith(int depth) {
    int[] items = new int[graph.items()];
    int rank = 0;
    for (long rest = families[depth].unplaced; rest != 0; rest &= rest - 1) {
      items[rank++] = numberOfTrailingZeros(rest);
    }
    for (int placed = 0; placed < depth; placed++) {
      items[items.length - 1 - placed] = suffix[placed];
    }
    return Order.of(items);
  }
}
