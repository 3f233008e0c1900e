package org.maxmin.explore.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One Spark job, with tasks and results as text. Spark repeats the tasks of a lost worker. */
@SuppressWarnings("serial") // javac takes any package named internal for one of the JDK's.
public final class SparkTasks {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** What a worker does with a task. The limits are reached when Spark kills that. */
  @FunctionalInterface
  public interface Work extends Serializable {
    String result(String task, Limits limits);
  }

  private SparkTasks() {}

  /** Hands over each result as it comes, until all have come or a limit is reached. */
  public static void run(
      String name, List<String> tasks, Work work, Limits limits, Consumer<String> results) {
    if (tasks.isEmpty()) {
      return;
    }
    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", name);
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      JavaRDD<String> all =
          spark
              .parallelize(tasks, tasks.size())
              .map(
                  task ->
                      work.result(task, Limits.none().withStop(TaskContext.get()::isInterrupted)));
      List<Object> numbers = IntStream.range(0, tasks.size()).<Object>mapToObj(i -> i).toList();
      SimpleFutureAction<BoxedUnit> running =
          spark
              .sc()
              .submitJob(
                  all.rdd(),
                  (Function1<Iterator<String>, String> & Serializable) Iterator::next,
                  CollectionConverters.asScala(numbers).toSeq(),
                  (number, result) -> {
                    results.accept(result);
                    return BoxedUnit.UNIT;
                  },
                  () -> BoxedUnit.UNIT);
      while (!running.isCompleted() && !limits.reached()) {
        LockSupport.parkNanos(POLL_NANOS);
      }
      if (!limits.reached() && running.value().get().isFailure()) {
        throw new BadInputException(
            "the Spark job failed: " + cause(running.value().get().failed().get()));
      }
    }
  }

  private static String cause(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null
        ? cause(cause)
        : ("" + failure.getMessage()).lines().findFirst().orElse("");
  }
}
