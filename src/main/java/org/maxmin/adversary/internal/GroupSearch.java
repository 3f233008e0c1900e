package org.maxmin.adversary.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.internal.Starver.Answer;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;

/**
 * The adversary for graphs of any size, which searches only where items are seen to clash.
 *
 * <p>Only items at risk can starve. A pass takes them from the last to the first, and keeps both a
 * starved set and disjoint {@link Groups} whose caps add up to its size. If the next item cannot
 * join the set, the groups that block it are searched for a set that meets all their caps and has
 * the item too. Either there is none, and they become one group with the item. Or it replaces their
 * part of the starved set, unless further groups block it and must be searched as well.
 *
 * <p>A group whose search outlasts the pass's patience is set aside with its cap, so every pass
 * ends soon with true bounds. Passes get more patient until the bounds meet.
 */
final class GroupSearch implements Method {
  private static final int LOOKS_PER_STEP = 8;
  private static final int LOOKS_BETWEEN_POLLS = 1 << 15;
  private static final long FIRST_PATIENCE = 1 << 13;
  private static final int PATIENCE_GROWTH = 16;

  /** A path search in the starved set may pass one buyer for so many looks of patience. */
  private static final int LOOKS_PER_VISIT = 32;

  private final Ranked graph;
  private final Groups groups;
  private final StarvedSet set;
  private final Cases cases;
  private Limits limits = Limits.none();
  private @Nullable HintText hints;
  private int[] atRisk = {};
  private int[] best = {};
  private int mostLoss;

  /** The sum of the caps in this pass. */
  private int caps;

  private long patience;
  private long nextPoll;
  private boolean stopped;

  GroupSearch(Graph whole) {
    graph = new Ranked(whole);
    groups = new Groups(whole.items());
    set = new StarvedSet(graph);
    cases = new Cases(graph, groups);
  }

  /** From now on writes down why {@link #mostLoss} holds. */
  void explainTo(HintText text) {
    hints = text;
  }

  /** How many items are at risk; those that a limit leaves untested count as such. */
  int findAtRisk(int[] order, Limits runLimits) {
    graph.rank(order);
    set.clear();
    limits = runLimits;
    stopped = false;
    nextPoll = graph.looks + LOOKS_BETWEEN_POLLS;
    patience = FIRST_PATIENCE;
    atRisk =
        IntStream.range(0, order.length)
            .filter(rank -> graph.buyersAt[rank].length <= rank)
            .filter(rank -> stopped() || set.couldAdd(rank))
            .toArray();
    best = new int[0];
    mostLoss = atRisk.length;
    return mostLoss;
  }

  /** Adds whatever can join the set, from the last item to the first, in about linear time. */
  void starveGreedily() {
    for (int i = atRisk.length - 1; i >= 0 && !stopped(); i--) {
      if (!set.has(atRisk[i])) {
        add(atRisk[i]);
      }
    }
    keepIfBest();
  }

  @Override
  public void search(int[] order, int least, int enough, Limits runLimits) {
    findAtRisk(order, runLimits);
    if (least == 0) {
      starveGreedily();
    }
    groups.clear();
    caps = mostLoss;
    while (!stopped && undecided(least, enough)) {
      pass(least, enough);
      patience = Math.min(patience, Long.MAX_VALUE / 2 / PATIENCE_GROWTH) * PATIENCE_GROWTH;
    }
  }

  private boolean undecided(int least, int enough) {
    int size = Math.max(best.length, set.size());
    return size < enough && size < mostLoss && mostLoss >= least;
  }

  private void pass(int least, int enough) {
    set.clear();
    groups.clear();
    caps = atRisk.length;
    for (int i = atRisk.length - 1; i >= 0 && !stopped() && undecided(least, enough); i--) {
      examine(atRisk[i]);
      mostLoss = Math.min(mostLoss, caps);
    }
    if (undecided(least, enough)) {
      starveGreedily();
    }
    keepIfBest();
    if (hints != null) {
      hints.endPass();
    }
  }

  private void examine(int rank) {
    while (!add(rank) && !stopped) {
      Set<Integer> involved = new TreeSet<>();
      involveBlockers(involved);
      long end = graph.looks + patience;
      Answer answer = Answer.FOUND;
      for (int known = 0; answer == Answer.FOUND && involved.size() > known; ) {
        known = involved.size();
        answer = improve(rank, involved, end);
      }
      if (answer != Answer.STOPPED || stopped) {
        return;
      }
      involved.remove(rank);
      int largest = Collections.max(involved, Comparator.comparingInt(groups::size));
      removeAll(groups.members(List.of(largest)));
    }
  }

  /** Searches the groups involved, the rank's own among them; may involve more of them. */
  private Answer improve(int rank, Set<Integer> involved, long end) {
    int[] members = groups.members(involved);
    int need = involved.stream().mapToInt(groups::cap).sum();
    graph.looks += members.length;
    cases.start(members, need, need, hints == null ? null : hints.freshCases());
    Answer answer =
        cases.next(() -> stopped() || graph.looks > end || (hints != null && hints.full()));
    int[] found = answer == Answer.FOUND ? cases.found() : new int[0];
    cases.finish();
    if (answer == Answer.FOUND) {
      replace(members, found, involved);
    } else if (answer == Answer.NONE) {
      groups.join(rank, involved);
      caps--;
      if (hints != null) {
        hints.join(involved.stream().mapToInt(group -> graph.itemAt[group]));
      }
    }
    return answer;
  }

  private void replace(int[] members, int[] better, Set<Integer> involved) {
    int[] before = removeAll(members);
    boolean fits = true;
    for (int rank : better) {
      if (!add(rank)) {
        fits = false;
        involveBlockers(involved);
      }
    }
    if (!fits) {
      removeAll(better);
      IntStream.of(before).forEach(set::add);
    }
  }

  private void involveBlockers(Set<Integer> involved) {
    for (int blocker : set.blockers()) {
      involved.add(groups.outermost(blocker));
    }
  }

  private boolean add(int rank) {
    return set.add(rank, (int) Math.min(patience / LOOKS_PER_VISIT, Integer.MAX_VALUE));
  }

  /** Returns those that were in the set. */
  private int[] removeAll(int[] ranks) {
    int[] present = IntStream.of(ranks).filter(set::has).toArray();
    for (int i = present.length - 1; i >= 0; i--) {
      set.remove(present[i]);
    }
    return present;
  }

  private void keepIfBest() {
    if (set.size() > best.length) {
      best = set.ranks();
    }
  }

  private boolean stopped() {
    if (graph.looks >= nextPoll) {
      nextPoll = graph.looks + LOOKS_BETWEEN_POLLS;
      stopped |= limits.reached();
    }
    return stopped;
  }

  @Override
  public int count(int[] order, int size, int most, Limits runLimits) {
    search(order, size, size + 1, runLimits);
    if (best.length != size || stopped) {
      return best.length < size ? 0 : most;
    }
    cases.start(atRisk, caps, size, null);
    int count = 0;
    while (count < most && cases.next(this::stopped) == Answer.FOUND) {
      count++;
    }
    cases.finish();
    return count;
  }

  @Override
  public int size() {
    return best.length;
  }

  @Override
  public int mostLoss() {
    return mostLoss;
  }

  @Override
  public int[] starved() {
    return IntStream.of(best).map(rank -> graph.itemAt[rank]).toArray();
  }

  @Override
  public int[] serving() {
    if (set.size() != best.length || !IntStream.of(best).allMatch(set::has)) {
      set.clear();
      IntStream.of(best).forEach(set::add);
    }
    return set.serving();
  }

  @Override
  public long steps() {
    return graph.looks / LOOKS_PER_STEP;
  }
}
