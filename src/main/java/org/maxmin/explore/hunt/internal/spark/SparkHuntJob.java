package org.maxmin.explore.hunt.internal.spark;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.maxmin.explore.hunt.internal.command.HuntCommand;
import org.maxmin.explore.hunt.internal.proof.Case;
import org.maxmin.explore.hunt.internal.proof.ProofFolder;
import org.maxmin.explore.hunt.internal.prover.Prover;
import org.maxmin.explore.internal.spark.SparkTasks;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.io.Graph6;

/**
 * The hunt command, with one Spark task for each cube. A refutation is too large to be a task's
 * result, so the workers store it themselves, in a folder that all machines share.
 */
public final class SparkHuntJob {
  private record Task(Prover prover, Case cube) {}

  /** The graph6 is that of a find, or empty. */
  private record Result(Case cube, String graph6) {}

  private SparkHuntJob() {}

  public static Subcommand command() {
    return new HuntCommand(SparkHuntJob::decideAll);
  }

  @SuppressWarnings("serial") // javac takes any package named internal for one of the JDK's.
  private static void decideAll(
      Prover prover, List<Case> cubes, Limits limits, BiConsumer<Case, Optional<BitGraph>> ended) {
    SparkTasks.run(
        "maxmin hunt",
        cubes.stream().map(cube -> ProofFolder.JSON.write(new Task(prover, cube))).toList(),
        SparkHuntJob::decide,
        limits,
        json -> {
          Result result = ProofFolder.JSON.read("a task's result", json, Result.class);
          Optional<String> graph6 = Optional.of(result.graph6()).filter(text -> !text.isEmpty());
          ended.accept(result.cube(), graph6.map(Graph6::decode).map(BitGraph::of));
        });
  }

  private static String decide(String json, Limits limits) {
    Task task = ProofFolder.JSON.read("a task", json, Task.class);
    Optional<BitGraph> found = task.prover().decide(task.cube(), limits);
    String graph6 = found.map(graph -> Graph6.encode(graph.toGraph(""))).orElse("");
    return ProofFolder.JSON.write(new Result(task.cube(), graph6));
  }
}
