package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.util.Arrays;
import org.maxmin.solver.internal.search.lemma.Lemma;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * The part of a node's threats that its refutation relies on, which becomes the node's lemma.
 *
 * <p>A lemma with fewer and weaker threats fits more nodes. So each case leans on a threat already
 * in use where it can, and a threat is recorded as the weakest one that all its cases allow.
 */
final class Core {
  /** How a lemma about the rest of a case applies to the node. */
  enum Fit {
    /** The node's threats do not lead to it. */
    NONE,
    /** It refutes the case. */
    CASE,
    /** It does so without starving the item, and therefore refutes the whole node. */
    WHOLE
  }

  final Lemma lemma;

  /** The logged steps that the lemma rests on. */
  int[] premises = new int[8];

  int premiseCount;

  private final Workshop shop;
  private final Node node;

  /** For each threat of the lemma, the stronger one that the suffix can bring about. */
  private final Lemma supplied;

  /** The threat last found by {@link #supply}. */
  private final long[] offered;

  private int offeredNeed;
  private final long[] buyers;
  private final long[] items;

  Core(Workshop shop, Node node) {
    this.shop = shop;
    this.node = node;
    SetGraph graph = shop.graph;
    lemma = new Lemma(graph);
    supplied = new Lemma(graph);
    offered = graph.newBuyerSet();
    buyers = graph.newBuyerSet();
    items = graph.newItemSet();
  }

  void reset() {
    lemma.reset(node.unplaced);
    supplied.size = 0;
    premiseCount = 0;
  }

  Fit fit(Lemma child, Move move) {
    Fit fit = Fit.WHOLE;
    for (int i = 0; i < child.size && fit != Fit.NONE; i++) {
      fit = fit(child.waiting[i], child.need[i], move, fit);
    }
    return fit;
  }

  /** The fit of a lemma so far, after one more of its threats. */
  Fit fit(long[] waiting, int need, Move move, Fit soFar) {
    if (soFar == Fit.WHOLE && supply(waiting, need, move, false)) {
      return Fit.WHOLE;
    }
    boolean fits =
        supply(waiting, need, move, true)
            || (soFar == Fit.CASE && supply(waiting, need, move, false));
    return fits ? Fit.CASE : Fit.NONE;
  }

  /** Records a case that a fitting lemma refutes. */
  void rely(Lemma child, Move move, boolean mayStarve) {
    for (int i = 0; i < child.size; i++) {
      long[] waiting = child.waiting[i];
      int need = child.need[i];
      if (!relyOnUsed(waiting, need, move, mayStarve)) {
        boolean starving = !supply(waiting, need, move, false);
        if (starving && !(mayStarve && supply(waiting, need, move, true))) {
          throw new IllegalStateException("a lemma does not follow from the threats at hand");
        }
        weaken(use(offered, offeredNeed), waiting, need, move, starving);
      }
    }
  }

  void addPremise(int step) {
    if (premiseCount == premises.length) {
      premises = Arrays.copyOf(premises, 2 * premiseCount);
    }
    premises[premiseCount] = step;
    premiseCount += step == Lemma.UNLOGGED ? 0 : 1;
  }

  /** Records that the node's finishers starve these items. */
  void relyOnWins(long[] won) {
    Finishers finishers = node.finishers;
    for (int i = 0; i < finishers.found.size; i++) {
      if (finishes(i, won)) {
        long[] waiting = finishers.found.waiting[i];
        int slot = 0;
        while (slot < lemma.size
            && (supplied.need[slot] > 1 || !Sets.within(supplied.waiting[slot], waiting))) {
          slot++;
        }
        slot = slot == lemma.size ? use(waiting, 1) : slot;
        Sets.common(lemma.waiting[slot], lemma.waiting[slot], waiting);
        lemma.need[slot] = 1;
      }
    }
  }

  private boolean finishes(int finisher, long[] won) {
    int item = Sets.first(won);
    while (item != NONE && node.finishers.finisherOf[item] != finisher) {
      item = Sets.next(won, item);
    }
    return item != NONE;
  }

  private boolean relyOnUsed(long[] waiting, int need, Move move, boolean mayStarve) {
    for (int slot = 0; slot < lemma.size; slot++) {
      long[] from = supplied.waiting[slot];
      boolean sells = supplied.need[slot] <= need && leads(from, waiting, move, false);
      if (sells
          || (mayStarve && supplied.need[slot] <= need + 1 && leads(from, waiting, move, true))) {
        weaken(slot, waiting, need, move, !sells);
        return true;
      }
    }
    return false;
  }

  /** Only buyers of placed items ever wait, so the weakest threat has all those. */
  private int use(long[] waiting, int need) {
    supplied.add(waiting, need);
    lemma.add(node.touched, Integer.MAX_VALUE);
    return lemma.size - 1;
  }

  /** Keeps the recorded threat just strong enough to lead to this one too. */
  private void weaken(int slot, long[] waiting, int need, Move move, boolean starving) {
    lemma.need[slot] = Math.min(lemma.need[slot], starving ? need + 1 : need);
    long[] recorded = lemma.waiting[slot];
    if (Sets.within(recorded, waiting)) {
      return;
    }
    if (starving && move.peeledCount == 0) {
      Sets.common(recorded, recorded, waiting);
      return;
    }
    boolean leads = serveByMove(supplied.waiting[slot], waiting, move, starving);
    assert leads;
    Sets.difference(buyers, recorded, waiting);
    shop.moveMatcher.serveBystanders(buyers);
    Sets.union(buyers, waiting, shop.moveMatcher.served);
    Sets.common(recorded, recorded, buyers);
  }

  /** Whether the items that the move sells can serve all who wait before it and not after. */
  private boolean leads(long[] before, long[] after, Move move, boolean starving) {
    if (move.peeledCount > 0) {
      return serveByMove(before, after, move, starving);
    }
    if (starving) {
      return Sets.within(before, after) && Sets.within(move.wanting(), after);
    }
    Sets.difference(buyers, before, after);
    return Sets.size(buyers) <= 1 && Sets.within(buyers, move.wanting());
  }

  private boolean serveByMove(long[] before, long[] after, Move move, boolean starving) {
    Sets.union(buyers, before, starving ? move.wanting() : before);
    Sets.difference(buyers, buyers, after);
    Sets.copy(items, move.peeled);
    if (!starving) {
      Sets.add(items, move.item);
    }
    return shop.moveMatcher.serve(buyers, items);
  }

  /** Looks for a threat of the node that the move turns into this one or a stronger one. */
  private boolean supply(long[] waiting, int need, Move move, boolean starving) {
    int mostNeed = Math.min(node.loss, starving ? need + 1 : need);
    int least = node.leastNeed();
    if (least > mostNeed) {
      return false;
    }
    long[] helped = shop.helped;
    Sets.union(helped, waiting, move.buyersOfPeeled);
    if (!starving) {
      Sets.union(helped, helped, move.wanting());
    } else if (!Sets.within(move.wanting(), helped)) {
      return false;
    }
    int newSales = move.peeledCount + (starving ? 0 : 1);
    for (offeredNeed = least; offeredNeed <= mostNeed; offeredNeed++) {
      Layer layer = node.layer(offeredNeed);
      for (int t = 0; t < layer.size; t++) {
        Threat threat = layer.threats[t];
        if (Sets.within(threat.stranded, helped)
            && Sets.sizeOutside(threat.buyers, waiting) <= threat.sales + newSales
            && supplyFrom(threat, waiting, move, starving)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean supplyFrom(Threat threat, long[] waiting, Move move, boolean starving) {
    if (leads(threat.waiting, waiting, move, starving)) {
      Sets.copy(offered, threat.waiting);
      return true;
    }
    if (threat.sales == 0) {
      return false;
    }
    Threat next = shop.trial;
    int inherited = move.apply(threat, starving, next);
    if (!next.confine(waiting)) {
      return false;
    }
    Sets.copy(offered, threat.buyers);
    for (int sale = 0; sale < inherited; sale++) {
      if (next.takers[sale] != NONE) {
        Sets.remove(offered, next.takers[sale]);
      }
    }
    return true;
  }
}
