package org.maxmin.explore.census;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.internal.Folders;
import org.maxmin.explore.internal.FullEngine;
import org.maxmin.explore.internal.Shards;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Stopped;

/** The sum of some or all shards of a job, each counted once. Safe for several threads. */
public final class ShardedCensus {
  private static final int MOST_MISSING_NAMED = 10;

  private final Job job;
  private final int wanted;
  private final BitSet missing = new BitSet();
  private final Map<Integer, Path> fileOf = new HashMap<>();
  private final LongAdder graphs = new LongAdder();
  private @Nullable Path folder;
  private Totals totals = Totals.EMPTY;

  private ShardedCensus(Job job, int first, int end) {
    this.job = job;
    missing.set(first, end);
    wanted = end - first;
  }

  public static ShardedCensus ofAll(Job job) {
    return new ShardedCensus(job, 0, job.shards());
  }

  public static ShardedCensus ofOne(Job job, int shard) {
    Shards.Task task = new Shards.Task(shard, job.shards());
    return new ShardedCensus(job, task.number(), task.number() + 1);
  }

  /** Adds up folders, or single files, that hold every shard of one job exactly once. */
  public static ShardedCensus merge(List<Path> folders) {
    List<Path> files = folders.stream().flatMap(from -> ShardFolder.files(from).stream()).toList();
    if (files.isEmpty()) {
      throw new BadInputException(folders.get(0) + ": holds no shard");
    }
    ShardedCensus census = ofAll(ShardFolder.read(files.get(0)).job());
    files.forEach(census::load);
    List<Integer> absent = census.missing();
    if (!absent.isEmpty()) {
      String first =
          absent.stream()
              .limit(MOST_MISSING_NAMED)
              .map(String::valueOf)
              .collect(Collectors.joining(", "));
      String more = absent.size() > MOST_MISSING_NAMED ? ", ..." : "";
      throw new BadInputException(
          "missing " + absent.size() + " of " + census.wanted + " shards: " + first + more);
    }
    return census;
  }

  /** Takes over the shards that the folder holds, and stores each further one there. */
  public synchronized void keepIn(Path out) {
    Folders.prepare(out);
    ShardFolder.files(out).forEach(this::load);
    folder = out;
  }

  private synchronized void load(Path file) {
    Shard shard = ShardFolder.read(file);
    if (!shard.job().equals(job)) {
      throw new BadInputException(
          file + ": a foreign shard: it is of [" + shard.job() + "], not of [" + job + "]");
    }
    Path earlier = fileOf.put(shard.number(), file);
    if (earlier != null) {
      throw new BadInputException(
          file + ": shard " + shard.number() + " is repeated; it is also in " + earlier);
    }
    accept(shard);
  }

  /** Adds a shard that was counted elsewhere, unless it has been added before. */
  public synchronized void accept(Shard shard) {
    if (missing.get(shard.number())) {
      finish(shard);
      graphs.add(shard.totals().graphs());
    }
  }

  private synchronized void finish(Shard shard) {
    if (folder != null) {
      ShardFolder.write(folder, shard);
    }
    include(shard.totals());
    missing.clear(shard.number());
  }

  private synchronized void include(Totals part) {
    totals = totals.plus(part, job.question().keep());
  }

  /**
   * Counts the missing shards, one on each thread. What an unfinished shard has counted when a
   * limit is reached goes into the totals, but is not stored.
   */
  public void run(Limits limits) {
    FullEngine full = new FullEngine(limits.threads());
    Shards.onThreads(missing(), limits, (shard, own) -> count(shard, own, full));
  }

  private void count(int shard, Limits limits, FullEngine full) {
    Counter counter = new Counter(job.question(), limits, full);
    try {
      new Genbg(job.genbg())
          .generate(
              shard,
              job.shards(),
              limits,
              graph -> {
                counter.add(graph, () -> null);
                graphs.increment();
              });
    } catch (Stopped stopped) {
      include(counter.totals());
      throw stopped;
    }
    finish(new Shard(job, shard, counter.totals()));
  }

  public Job job() {
    return job;
  }

  public synchronized List<Integer> missing() {
    return missing.stream().boxed().toList();
  }

  public int wanted() {
    return wanted;
  }

  public synchronized int finished() {
    return wanted - missing.cardinality();
  }

  /** The graphs so far, with those of shards that are still running. */
  public long graphsSoFar() {
    return graphs.sum();
  }

  public synchronized Totals totals() {
    return totals;
  }
}
