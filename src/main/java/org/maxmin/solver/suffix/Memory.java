package org.maxmin.solver.suffix;

import static java.lang.Long.numberOfTrailingZeros;

import org.jspecify.annotations.Nullable;
import org.maxmin.solver.suffix.Core.Fit;
import org.maxmin.solver.suffix.ProofLog.Reason;

/** One thread's way to the shared lemmas: recalling them, also up to symmetry, and adding more. */
final class Memory {
  private final LemmaStore lemmas;
  private final boolean learns;
  private final @Nullable ProofLog proof;
  private final Symmetry.@Nullable Route route;
  private final Shard[] shards = new Shard[Long.SIZE];
  private final int[] records = new int[Long.SIZE];

  /** The lemma last recalled. */
  final Lemma recalled = new Lemma();

  Memory(Knowledge shared) {
    Symmetry symmetry = shared.symmetry();
    lemmas = shared.lemmas();
    learns = shared.rules().contains(Rule.LEMMAS);
    proof = shared.proof();
    route = symmetry == null ? null : symmetry.new Route();
  }

  /**
   * Finds, for each open item, the lemmas about the others. Done for all items at once, the cache
   * misses overlap.
   */
  void locate(long unplaced, long open) {
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int item = numberOfTrailingZeros(rest);
      long others = unplaced ^ 1L << item;
      shards[item] = lemmas.shardOf(others);
      records[item] = shards[item].head(others);
    }
    for (long rest = open; rest != 0; rest &= rest - 1) {
      int item = numberOfTrailingZeros(rest);
      records[item] = shards[item].seek(records[item], unplaced ^ 1L << item);
    }
  }

  /** The fit of the newest lemma that fits, among those just located for this item. */
  Fit recall(Core core, int item, long wanting) {
    Shard shard = shards[item];
    for (int at = records[item]; at != Shard.NONE; at = next(shard, at)) {
      shard.read(at, recalled);
      Fit fit = core.fit(recalled, wanting);
      if (fit != Fit.NONE) {
        return fit;
      }
    }
    return Fit.NONE;
  }

  private int next(Shard shard, int record) {
    return shard.seek(shard.after(record), recalled.items);
  }

  /** The standard image of these items, which {@link #recallImage} then starts from. */
  long standard(long items) {
    return route == null ? items : route.toStandard(items);
  }

  /** A fitting image of a lemma about the standard items, which it also keeps for next time. */
  Fit recallImage(Core core, long items, long standard, long wanting) {
    if (route == null || route.length == 0) {
      return Fit.NONE;
    }
    route.reverse();
    Shard shard = lemmas.shardOf(standard);
    for (int at = shard.seek(shard.head(standard), standard);
        at != Shard.NONE;
        at = next(shard, at)) {
      shard.read(at, recalled);
      route.carry(recalled);
      Fit fit = core.fit(recalled, wanting);
      if (fit != Fit.NONE) {
        keepImage(items, route, 1);
        return fit;
      }
    }
    return Fit.NONE;
  }

  /** Keeps a lemma that needs no other, and its standard image if that is worth the while. */
  void learnTargets(Lemma lemma, long targets, boolean withImage) {
    if (proof != null) {
      proof.add(Reason.TARGETS, lemma, records, 0, targets);
    }
    keep(lemma, 1);
    if (withImage) {
      keepStandardImage(lemma, 1);
    }
  }

  /** Keeps the core of a refuted node, and its standard image. */
  void learn(Reason reason, Core core, long work) {
    Lemma lemma = core.lemma;
    if (proof != null) {
      proof.add(reason, lemma, core.caseSteps, core.cases, 0);
    }
    keep(lemma, work);
    keepStandardImage(lemma, work);
  }

  private void keepStandardImage(Lemma lemma, long work) {
    long standard = standard(lemma.items);
    if (route != null && route.length > 0) {
      recalled.reset(standard);
      recalled.step = lemma.step;
      for (int i = 0; i < lemma.size; i++) {
        recalled.add(lemma.buyers[i], lemma.need[i]);
      }
      route.carry(recalled);
      keepImage(standard, route, work);
    }
  }

  private void keepImage(long items, Symmetry.Route along, long work) {
    recalled.items = items;
    if (proof != null) {
      proof.addImage(recalled, along);
    }
    keep(recalled, work);
  }

  private void keep(Lemma lemma, long work) {
    if (learns) {
      lemmas.add(lemma, work);
    }
  }
}
