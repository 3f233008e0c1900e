package org.maxmin.regress;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;

/**
 * The checks of {@code maxmin regress} for any test framework. Each throws an {@link
 * AssertionError} that shows a shrunk graph and the arrivals; a case that a minute does not decide
 * is an error too.
 */
public final class HeuristicAssertions {

  private static final String UPDATE_PROPERTY = "maxmin.update";

  private static final Duration STEP_TIME = Duration.ofMinutes(1);

  private HeuristicAssertions() {}

  /** Asserts that on each graph the heuristic returns an order that keeps its guarantee. */
  public static void assertKeepsGuarantee(Heuristic heuristic, Stream<Graph> graphs) {
    assertPasses(heuristic, graphs, Baseline.empty(0));
  }

  /**
   * Asserts also that it sells and promises no less than in the baseline file. With {@code
   * -Dmaxmin.update=true} it rewrites the file instead.
   */
  public static void assertNoRegression(Heuristic heuristic, Stream<Graph> graphs, Path baseline) {
    boolean update = Boolean.getBoolean(UPDATE_PROPERTY);
    if (!update && !Files.exists(baseline)) {
      throw new AssertionError(
          baseline + " is missing; write it with -D" + UPDATE_PROPERTY + "=true");
    }
    Baseline before = Files.exists(baseline) ? Baseline.read(baseline) : Baseline.empty(0);
    List<Case> cases =
        assertPasses(heuristic, graphs, update ? Baseline.empty(before.seed()) : before);
    if (update) {
      before.updatedWith(cases).write(baseline);
    } else if (cases.stream().noneMatch(before::covers)) {
      throw new AssertionError(baseline + " has none of these graphs for " + heuristic.name());
    }
  }

  private static List<Case> assertPasses(
      Heuristic heuristic, Stream<Graph> graphs, Baseline baseline) {
    Limits limits = Limits.none().withSeed(baseline.seed());
    Regression regression = new Regression(List.of(heuristic), baseline, limits, STEP_TIME);
    List<Case> cases = new ArrayList<>();
    graphs
        .filter(graph -> graph.edges() > 0)
        .forEachOrdered(g -> cases.addAll(regression.check(g)));
    if (cases.isEmpty()) {
      throw new AssertionError("there is no graph with an edge to check");
    }
    List<Case> faulty = cases.stream().filter(each -> each.verdict() != Verdict.PASS).toList();
    if (faulty.isEmpty()) {
      return cases;
    }
    Case first = Regression.smallestFailures(faulty).stream().findFirst().orElse(faulty.get(0));
    List<String> lines = new ArrayList<>();
    lines.add(
        heuristic.name()
            + " does not pass on "
            + faulty.size()
            + " of "
            + cases.size()
            + " graphs");
    lines.add(first.verdict() + " on " + first.subject().name() + ": " + first.reason());
    Case shown = regression.shrink(first).orElse(first);
    if (!shown.equals(first)) {
      lines.add("on this smaller graph: " + shown.reason());
    }
    shown.witness().ifPresent(witness -> describe(witness, lines));
    throw new AssertionError(String.join("\n", lines));
  }

  private static void describe(Case.Witness witness, List<String> lines) {
    Graph graph = witness.graph();
    lines.add(GraphWriter.text(graph, Format.JSON).strip());
    witness
        .play()
        .ifPresent(
            play -> {
              lines.add("order " + play.order().labels(graph));
              lines.add("arrivals " + play.arrivals().labels(graph));
            });
  }
}
