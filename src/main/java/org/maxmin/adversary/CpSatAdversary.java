package org.maxmin.adversary;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.maxmin.adversary.internal.Glance;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.internal.cpsat.CpSat;

/** The exact adversary for graphs of any size: CP-SAT on the model of stable matchings. */
public final class CpSatAdversary {
  /** Up to here, starting more workers takes longer than solving. */
  private static final int MOST_EDGES_FOR_ONE_THREAD = 200;

  private CpSatAdversary() {}

  /** The worst arrivals against the order or, once the limits are reached, true bounds on them. */
  public static WorstCase worstCase(Graph graph, Order order, Limits limits) {
    return worstCase(graph, order, Double.POSITIVE_INFINITY, limits);
  }

  /** The same with at most so much work, in seconds as CP-SAT counts them on any machine. */
  static WorstCase worstCase(Graph graph, Order order, double work, Limits limits) {
    Adversary.requireSameSize(graph, order);
    // Every outcome is a maximal matching, and so at least half of a maximum one.
    int half = (Matching.maximum(graph).size() + 1) / 2;
    Play quick = Glance.greedyPlay(graph, order, limits);
    var model = new CpSatModel(quick, false, limits);
    if (limits.reached()) {
      return new WorstCase(quick, half);
    }
    CpSolverResponse response = CpSat.solve(model.proto(), parameters(graph, work), limits);
    if (response.getStatus() == CpSolverStatus.UNKNOWN) {
      return new WorstCase(quick, half);
    }
    if (response.getStatus() == CpSolverStatus.INFEASIBLE) {
      throw new CheckFailedException("CP-SAT finds no outcome of the order " + order.labels(graph));
    }
    Play found = model.replay(response);
    if (found.sold() > Math.round(response.getObjectiveValue())) {
      throw new CheckFailedException(
          "CP-SAT's outcome of the order "
              + order.labels(graph)
              + " does not replay under the arrivals "
              + found.arrivals().labels(graph));
    }
    int proven = (int) Math.round(response.getBestObjectiveBound());
    return new WorstCase(found.sold() <= quick.sold() ? found : quick, Math.max(half, proven));
  }

  /** Writes the model as a {@code CpModelProto} in text format. Its minimum is the worst case. */
  public static void writeModel(Graph graph, Order order, Writer out) throws IOException {
    var model =
        new CpSatModel(Adversary.quickPlay(graph, order, Limits.none()), true, Limits.none());
    out.write(
        """
        # proto-file: ortools/sat/cp_model.proto
        # proto-message: operations_research.sat.CpModelProto
        # maxmin adversary, format 1
        # The minimum is the fewest items that the order sells over all arrivals.
        # Solve with linearization_level: 2.
        """);
    TextFormat.printer().print(model.proto(), out);
  }

  /**
   * The linear relaxation of the model is nearly tight, but CP-SAT leaves clauses out of it unless
   * told otherwise; on 200 items that is the difference between a blink and no answer.
   */
  private static SatParameters parameters(Graph graph, double work) {
    SatParameters.Builder parameters =
        SatParameters.newBuilder()
            .setMaxDeterministicTime(work)
            .setLinearizationLevel(2)
            .setAddLpConstraintsLazily(false)
            .setCpModelPresolve(false)
            .setCpModelProbingLevel(0)
            .setSymmetryLevel(0)
            .addAllSubsolvers(List.of("max_lp", "core", "quick_restart_max_lp", "reduced_costs"));
    if (graph.edges() <= MOST_EDGES_FOR_ONE_THREAD) {
      parameters.setNumWorkers(1);
    }
    return parameters.build();
  }
}
