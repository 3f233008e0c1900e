package org.maxmin.solver.internal.search.tree;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import org.jspecify.annotations.Nullable;
import org.maxmin.solver.internal.search.lemma.Lemma;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.lemma.LemmaTable;
import org.maxmin.solver.internal.search.lemma.Route;
import org.maxmin.solver.internal.search.lemma.Standardiser;
import org.maxmin.solver.internal.search.lemma.Symmetry;
import org.maxmin.solver.internal.search.proof.ProofLog;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;
import org.maxmin.solver.internal.search.tree.Core.Fit;

/**
 * One thread's way to the shared lemmas: finding one that fits, also as an image, and adding more.
 */
final class Recall {
  /** Lemmas about one set are tried until that has cost as much as proving one would. */
  private static final int TRIES_PER_WORK = 2;

  /** The lemma last found. */
  final Lemma lemma;

  private final Workshop shop;
  private final LemmaStore store;
  private final @Nullable ProofLog proof;
  private final @Nullable Standardiser standardiser;
  private final LemmaTable[] tables;
  private final long[] hashes;
  private final int[] records;
  private final int[] placedAt;
  private final long[] buyers;
  private long[] standard;

  Recall(Workshop shop, Knowledge shared) {
    this.shop = shop;
    SetGraph graph = shop.graph;
    Symmetry symmetry = shared.symmetry();
    store = shared.lemmas();
    proof = shared.proof();
    standardiser = symmetry == null ? null : new Standardiser(graph, symmetry);
    lemma = new Lemma(graph);
    tables = new LemmaTable[graph.itemRoom()];
    hashes = new long[graph.itemRoom()];
    records = new int[graph.itemRoom()];
    placedAt = new int[graph.itemRoom()];
    buyers = graph.newBuyerSet();
    standard = graph.allItems();
  }

  /** Notes, under this place from 0, that lemmas about the rest of the move will be wanted. */
  void aim(int place, Move move) {
    hashes[place] = Sets.hash(move.rest);
  }

  /**
   * Brings in the buckets of so many places, in loops without branches, so cache misses overlap.
   */
  void fetch(int places) {
    for (int place = 0; place < places; place++) {
      tables[place] = store.tableOf(hashes[place]);
    }
    for (int place = 0; place < places; place++) {
      records[place] = tables[place].head(hashes[place]);
    }
    for (int place = 0; place < places; place++) {
      // Only the reading matters; the hash is not needed any more.
      hashes[place] = tables[place].touch(records[place]);
    }
  }

  /** The fit of the newest lemma that fits, among those just fetched for this move. */
  Fit recall(int place, Core core, Move move) {
    int newest = tables[place].seek(records[place], move.rest);
    Fit fit = firstFit(tables[place], newest, move.rest, null, core, move);
    shop.counters.directHits += fit == Fit.NONE ? 0 : 1;
    return fit;
  }

  /** Finds the standard image of a node's items for the calls that follow, and gives its hash. */
  long standardise(Node node) {
    standard = node.unplaced;
    if (standardiser != null) {
      shop.counters.standardImages++;
      for (Node at = node; at.parent != null; at = at.parent) {
        placedAt[at.move.item] = 2 * at.depth;
        long[] peeled = at.move.peeled;
        for (int item = Sets.first(peeled); item != NONE; item = Sets.next(peeled, item)) {
          placedAt[item] = 2 * at.depth + 1;
        }
      }
      standard = standardiser.standard(node.unplaced, placedAt);
    }
    return Sets.hash(standard);
  }

  /** A fitting image of a lemma about the standard items, which it also keeps for next time. */
  Fit recallImage(Core core, Move move) {
    if (standardiser == null) {
      return Fit.NONE;
    }
    long hash = Sets.hash(standard);
    LemmaTable table = store.tableOf(hash);
    int newest = table.seek(table.head(hash), standard);
    for (int i = 0; i < standardiser.routes() && newest != LemmaTable.NONE; i++) {
      Route route = standardiser.route(i);
      Fit fit =
          route.length() == 0
              ? Fit.NONE
              : firstFit(table, newest, standard, route.buyerImages(false), core, move);
      if (fit != Fit.NONE) {
        shop.counters.imageHits++;
        keepImage(route, false, 1);
        return fit;
      }
    }
    return Fit.NONE;
  }

  void keep(Lemma proven, long work) {
    if (shop.uses(Rule.LEMMAS)) {
      store.add(proven, work);
    }
  }

  /** Keeps a node's lemma under the standard image of its items as well. */
  void keepStandardImage(Node node, long work) {
    if (standardiser == null) {
      return;
    }
    standardise(node);
    Route route = standardiser.route(0);
    if (route.length() > 0) {
      Lemma proven = node.core.lemma;
      int[] images = route.buyerImages(true);
      lemma.reset(standard);
      lemma.step = proven.step;
      for (int i = 0; i < proven.size; i++) {
        Sets.image(lemma.add(proven.need[i]), proven.waiting[i], images);
      }
      keepImage(route, true, work);
    }
  }

  private void keepImage(Route route, boolean toStandard, long work) {
    if (proof != null && lemma.step != Lemma.UNLOGGED) {
      proof.addImage(lemma, route, toStandard, work);
    }
    keep(lemma, work);
  }

  /** Reads threat by threat, since a lemma that does not fit mostly fails at its first. */
  private Fit firstFit(
      LemmaTable table, int newest, long[] key, int @Nullable [] images, Core core, Move move) {
    int tries = 0;
    for (int at = newest;
        at != LemmaTable.NONE && tries++ < TRIES_PER_WORK * table.work(at);
        at = table.seek(table.after(at), key)) {
      shop.counters.lemmasTried++;
      lemma.reset(move.rest);
      Fit fit = Fit.WHOLE;
      for (int i = 0, size = table.threats(at); i < size && fit != Fit.NONE; i++) {
        long[] waiting = lemma.add(table.need(at, i));
        table.readWaiting(at, i, images == null ? waiting : buyers);
        if (images != null) {
          Sets.image(waiting, buyers, images);
        }
        fit = core.fit(waiting, lemma.need[i], move, fit);
      }
      if (fit != Fit.NONE) {
        lemma.step = table.step(at);
        return fit;
      }
    }
    return Fit.NONE;
  }
}
