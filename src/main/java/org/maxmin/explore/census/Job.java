package org.maxmin.explore.census;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.maxmin.explore.internal.FullEngine;
import org.maxmin.explore.internal.Shards;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;

/**
 * A census of one of genbg's classes, cut into shards. Only shards of equal jobs add up.
 *
 * @param nauty the version of genbg, since another may cut the class elsewhere
 */
public record Job(String genbg, String nauty, int shards, Question question) {
  public Job {
    Objects.requireNonNull(genbg);
    Objects.requireNonNull(nauty);
    Objects.requireNonNull(question);
    Shards.requireCount(shards);
  }

  /** The job for these arguments and the genbg that is installed. */
  public static Job of(String arguments, int shards, Question question) {
    Genbg genbg = new Genbg(arguments);
    return new Job(genbg.arguments(), genbg.version(), shards, question);
  }

  /** Counts one shard to its end, for a job that may have been set up on another machine. */
  @SuppressWarnings("deprecation") // Callers catch the stop under its old name.
  public Shard countElsewhere(int shard, Limits limits) {
    Job here = of(genbg, shards, question);
    if (!here.equals(this)) {
      throw new BadInputException("this machine has " + here.nauty + ", but the job " + nauty);
    }
    Counter counter = new Counter(question, limits, new FullEngine(limits.threads()));
    try {
      new Genbg(genbg).generate(shard, shards, limits, graph -> counter.add(graph, () -> null));
    } catch (CancellationException limit) {
      throw new org.maxmin.explore.Stopped();
    }
    return new Shard(this, shard, counter.totals());
  }

  public String toJson() {
    return ShardFolder.JSON.write(this);
  }

  public static Job fromJson(String json) {
    return ShardFolder.JSON.read("job", json, Job.class);
  }

  @Override
  public String toString() {
    return "genbg " + genbg + " in " + shards + " shards, " + question + ", by " + nauty;
  }
}
