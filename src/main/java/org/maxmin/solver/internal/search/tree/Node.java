package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * A suffix of an order, and the threats that it leaves the adversary. One instance serves all the
 * suffixes of one depth in turn.
 *
 * <p>Threats are built a layer at a time and only when asked for, since most nodes are settled by
 * those that need one or two more items. What a successor can starve, its parent could, so each
 * threat hands down its candidates.
 */
final class Node {
  final int depth;
  final @Nullable Node parent;

  /** The move that led here from the parent. */
  final Move move;

  final long[] unplaced;

  /** The buyers of the placed items. */
  final long[] touched;

  /** The cases still to be refuted, and those of them that another thread is working on. */
  final long[] open;

  final long[] leftToOthers;

  /** For each open case, how soon it is to be tried. */
  final long[] priority;

  final Finishers finishers;
  final Core core;

  /** Whether one case has refuted the whole node. */
  boolean freeMove;

  /** The loss in question, which is the most that a threat can need. */
  int loss;

  /** Whether the beam has dropped a threat here. */
  boolean thinned;

  private final Workshop shop;
  private final SetGraph graph;
  private Layer[] layers = new Layer[0];
  private @Nullable Node child;
  private long visit;
  private int unplacedCount;

  /** No threat needs fewer items. */
  private int leastNeed;

  Node(Workshop shop, @Nullable Node parent) {
    this.shop = shop;
    this.parent = parent;
    graph = shop.graph;
    depth = parent == null ? 0 : parent.depth + 1;
    move = new Move(graph);
    unplaced = move.rest;
    touched = graph.newBuyerSet();
    open = graph.newItemSet();
    leftToOthers = graph.newItemSet();
    priority = new long[graph.itemRoom()];
    finishers = new Finishers(shop, this);
    core = new Core(shop, this);
  }

  /** Becomes the root, at which these items are to lose so many. */
  void start(long[] items, int forcedLoss) {
    Sets.copy(unplaced, items);
    Sets.clear(touched);
    enter(forcedLoss, forcedLoss);
    Layer first = layer(loss);
    first.spare().start(items);
    keepIfPromising(first, loss);
  }

  /** The node of this case, which replaces that of the last one. */
  Node child(Move next) {
    child = child == null ? new Node(shop, this) : child;
    child.move.copy(next);
    Sets.union(child.touched, touched, next.wanting());
    Sets.union(child.touched, child.touched, next.buyersOfPeeled);
    child.enter(loss, Math.max(1, leastNeed - 1));
    return child;
  }

  private void enter(int forcedLoss, int least) {
    visit++;
    loss = forcedLoss;
    leastNeed = least;
    unplacedCount = Sets.size(unplaced);
    thinned = false;
    freeMove = false;
    finishers.reset();
  }

  /** The need of the strongest threats, which is above the loss if there are none. */
  int leastNeed() {
    while (leastNeed <= loss && layer(leastNeed).size == 0) {
      leastNeed++;
    }
    return leastNeed;
  }

  /** Whether some threat needs just one more item; this builds no other layer. */
  boolean canFinish() {
    return leastNeed == 1 && layer(1).size > 0;
  }

  /** How many more unplaced items there are than waiting buyers. */
  int slack(Threat threat) {
    return unplacedCount - Sets.size(threat.waiting);
  }

  Layer layer(int need) {
    if (need >= layers.length) {
      int old = layers.length;
      layers = Arrays.copyOf(layers, need + 1);
      for (int i = old; i <= need; i++) {
        layers[i] = new Layer(graph);
      }
    }
    Layer layer = layers[need];
    if (layer.builtIn != visit) {
      layer.builtIn = visit;
      layer.size = 0;
      if (parent != null) {
        inherit(parent, need, true, layer);
        inherit(parent, need, false, layer);
        shop.counters.threats += layer.size;
      }
    }
    return layer;
  }

  /** Adds a threat that the beam may have missed, whatever the width. Repeats would flood it. */
  void restore(Threat missed, int need) {
    leastNeed = Math.min(leastNeed, need);
    Layer layer = layer(need);
    for (int t = 0; t < layer.size; t++) {
      if (layer.threats[t].choice == missed.choice) {
        Sets.copy(layer.threats[t].candidates, missed.candidates);
        return;
      }
    }
    layer.spare().copy(missed);
    layer.spare().rank = rankOf(missed);
    layer.keepSpare(Integer.MAX_VALUE);
  }

  private void inherit(Node from, int need, boolean starving, Layer layer) {
    int before = starving ? need + 1 : need;
    if (before < from.leastNeed || before > loss) {
      return;
    }
    Layer source = from.layer(before);
    for (int i = 0; i < source.size; i++) {
      Threat threat = source.threats[i];
      if (!starving || Sets.has(threat.candidates, move.item)) {
        Threat next = layer.spare();
        move.apply(threat, starving, next);
        Sets.common(next.candidates, next.candidates, unplaced);
        if (!starving && shop.uses(Rule.TWINS)) {
          // Whoever starves an earlier twin has starved this one too, as another threat does.
          Sets.difference(next.candidates, next.candidates, graph.twinsOf(move.item));
        }
        next.sellAll(unplaced);
        assert next.isConsistent();
        keepIfPromising(layer, need);
      }
    }
  }

  private void keepIfPromising(Layer layer, int need) {
    Threat threat = layer.spare();
    int room = slack(threat) - need;
    if (room < 0) {
      return;
    }
    boolean reach = shop.uses(Rule.REACH);
    if (reach && room < graph.mostBuyersOfAnItem()) {
      dropCandidatesThatNeedMore(threat, room);
    }
    if (reach && Sets.size(threat.candidates) < need) {
      return;
    }
    threat.rank = rankOf(threat);
    int width = shop.beam.width(layer);
    if (!layer.hasRoomForSpare(width)) {
      thinned = true;
    } else if (!reach || shop.matcher.serve(threat, unplaced)) {
      thinned |= !layer.keepSpare(width);
      shop.beam.payFor(layer);
    }
  }

  /** Each sale takes an item and at best a buyer away, so the slack never grows. */
  private void dropCandidatesThatNeedMore(Threat threat, int room) {
    long[] candidates = threat.candidates;
    for (int w = 0; w < candidates.length; w++) {
      long fitting = 0;
      for (long rest = candidates[w]; rest != 0; rest &= rest - 1) {
        int added = threat.moreWaitingAfter(graph.buyersOf(Sets.vertex(w, rest)));
        fitting |= rest & -rest & ((added - room - 1) >> 31);
      }
      candidates[w] = fitting;
    }
  }

  private int rankOf(Threat threat) {
    return Sets.size(threat.waiting) * (graph.items() + 1) - Sets.size(threat.candidates);
  }

  /** Finds out by matching which items the strongest threat can starve, to branch better. */
  void sharpen() {
    int need = leastNeed();
    if (need == 1 || need > loss || !shop.uses(Rule.REACH)) {
      return;
    }
    Threat strongest = layer(need).threats[0];
    long[] candidates = strongest.candidates;
    if (!shop.matcher.serve(strongest, unplaced)) {
      Sets.clear(candidates);
      return;
    }
    shop.matcher.prepareFor(unplaced);
    for (int item = Sets.first(candidates); item != NONE; item = Sets.next(candidates, item)) {
      if (!shop.matcher.canStarve(item, unplaced) && !canStarveByResale(strongest, item)) {
        Sets.remove(candidates, item);
      }
    }
  }

  private boolean canStarveByResale(Threat threat, int item) {
    if (threat.sales == 0) {
      return false;
    }
    shop.trial.copy(threat);
    shop.matcher.allowResale(shop.trial);
    boolean can = shop.matcher.canStarve(item, unplaced);
    shop.matcher.serve(threat.waiting, unplaced);
    return can;
  }
}
