package org.maxmin.explore.census.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.maxmin.explore.census.Job;
import org.maxmin.explore.census.Shard;
import org.maxmin.explore.census.ShardedCensus;
import org.maxmin.explore.census.internal.command.CensusOptions;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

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
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  @Mixin private CensusOptions options;

  @Override
  public int run(Terminal terminal) {
    long start = System.nanoTime();
    ShardedCensus census = options.allShards();
    options.prepare();
    if (!census.missing().isEmpty()) {
      SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "maxmin census");
      try (JavaSparkContext spark = new JavaSparkContext(settings)) {
        StatusLine.during(
            terminal, () -> CensusOptions.progress(census), () -> count(census, spark, terminal));
      }
    }
    return options.print(census, start, terminal);
  }

  @SuppressWarnings("serial") // javac takes any package named internal for one of the JDK's.
  private static ShardedCensus count(ShardedCensus census, JavaSparkContext spark, Terminal user) {
    String job = census.job().toJson();
    List<Integer> missing = census.missing();
    JavaRDD<String> shards = spark.parallelize(missing, missing.size()).map(i -> count(job, i));
    List<Object> tasks = IntStream.range(0, missing.size()).<Object>mapToObj(i -> i).toList();
    SimpleFutureAction<BoxedUnit> running =
        spark
            .sc()
            .submitJob(
                shards.rdd(),
                (Function1<Iterator<String>, String> & Serializable) Iterator::next,
                CollectionConverters.asScala(tasks).toSeq(),
                (task, shard) -> {
                  census.accept(Shard.fromJson("a task's result", shard));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    while (!running.isCompleted() && !user.interrupted().getAsBoolean()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    if (!user.interrupted().getAsBoolean() && running.value().get().isFailure()) {
      throw new BadInputException(
          "the Spark job failed: " + cause(running.value().get().failed().get()));
    }
    return census;
  }

  private static String count(String job, int shard) {
    Limits untilKilled = Limits.none().withStop(TaskContext.get()::isInterrupted);
    return Job.fromJson(job).countElsewhere(shard, untilKilled).toJson();
  }

  private static String cause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null
        ? cause(cause)
        : ("" + failure.getMessage()).lines().findFirst().orElse("");
  }
}
