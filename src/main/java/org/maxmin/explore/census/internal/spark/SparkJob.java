package org.maxmin.explore.census.internal.spark;

import org.maxmin.explore.census.Job;
import org.maxmin.explore.census.Shard;
import org.maxmin.explore.census.ShardedCensus;
import org.maxmin.explore.census.internal.command.CensusOptions;
import org.maxmin.explore.internal.spark.SparkTasks;
import org.maxmin.game.Limits;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * A census with one task for each shard. A task's only effect is its result, so Spark may repeat it
 * after losing a worker. The driver alone stores shards.
 */
@Command(
    name = "spark-submit --class org.maxmin.cli.SparkCensus maxmin.jar",
    description = "Run 'maxmin census --genbg' on a Spark cluster whose machines have nauty.",
    footer = {
      "",
      "Example:",
      "  spark-submit --class org.maxmin.cli.SparkCensus target/maxmin.jar \\",
      "    --genbg \"7 7\" --shards 200 --out run7"
    })
public final class SparkJob extends Subcommand {
  @Mixin private CensusOptions options;

  @Override
  public int run(Terminal terminal) {
    long start = System.nanoTime();
    ShardedCensus census = options.allShards();
    options.prepare();
    StatusLine.during(
        terminal, () -> CensusOptions.progress(census), () -> count(census, terminal));
    return options.print(census, start, terminal);
  }

  @SuppressWarnings("serial") // javac takes any package named internal for one of the JDK's.
  private static ShardedCensus count(ShardedCensus census, Terminal user) {
    String job = census.job().toJson();
    SparkTasks.run(
        "maxmin census",
        census.missing().stream().map(String::valueOf).toList(),
        (shard, own) -> Job.fromJson(job).countElsewhere(Integer.parseInt(shard), own).toJson(),
        Limits.none().withStop(user.interrupted()),
        shard -> census.accept(Shard.fromJson("a task's result", shard)));
    return census;
  }
}
