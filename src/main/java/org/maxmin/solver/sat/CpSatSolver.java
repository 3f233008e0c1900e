package org.maxmin.solver.sat;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.DecisionStrategyProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.SatParameters;
import org.maxmin.game.Limits;
import org.maxmin.internal.cpsat.CpSat;

/** CP-SAT behind {@link SatSolver}. */
@SuppressWarnings("deprecation")
final class CpSatSolver implements SatSolver {
  private static final IntegerVariableProto BOOLEAN =
      IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();

  /** A loop solves nearly the same clauses again and again, so preparing them never pays. */
  private static final SatParameters PLAIN_SEARCH =
      SatParameters.newBuilder()
          .setCpModelPresolve(false)
          .setCpModelProbingLevel(0)
          .setSymmetryLevel(0)
          .setLinearizationLevel(0)
          .build();

  /**
   * A steered search would only retrace its steps after a restart, or after forgetting; and other
   * workers, which are not steered, would only slow it down.
   */
  private static final SatParameters STEERED_SEARCH =
      PLAIN_SEARCH.toBuilder()
          .setSearchBranching(SatParameters.SearchBranching.FIXED_SEARCH)
          .addRestartAlgorithms(SatParameters.RestartAlgorithm.NO_RESTART)
          .setClauseCleanupPeriod(100_000)
          .setUseSatInprocessing(false)
          .setNumWorkers(1)
          .build();

  private final CpModelProto.Builder model = CpModelProto.newBuilder();
  private boolean steered;
  private CpSolverResponse response = CpSolverResponse.getDefaultInstance();

  @Override
  public int newVariable() {
    return model.addVariables(BOOLEAN).getVariablesCount();
  }

  @Override
  public void add(int... literals) {
    model.addConstraints(ConstraintProto.newBuilder().setBoolOr(translated(literals)).build());
  }

  @Override
  public void atMostOne(int... literals) {
    model.addConstraints(ConstraintProto.newBuilder().setAtMostOne(translated(literals)).build());
  }

  private static BoolArgumentProto translated(int[] literals) {
    BoolArgumentProto.Builder list = BoolArgumentProto.newBuilder();
    for (int literal : literals) {
      // CP-SAT counts from 0 and writes "not x" as -x - 1, so negative literals stay as they are.
      list.addLiterals(literal > 0 ? literal - 1 : literal);
    }
    return list.build();
  }

  @Override
  public void branchFirstOn(int[]... groups) {
    DecisionStrategyProto.Builder strategy =
        DecisionStrategyProto.newBuilder()
            .setDomainReductionStrategy(
                DecisionStrategyProto.DomainReductionStrategy.SELECT_MAX_VALUE);
    for (int[] group : groups) {
      for (int variable : group) {
        strategy.addVariables(variable - 1);
      }
    }
    model.clearSearchStrategy();
    steered = strategy.getVariablesCount() > 0;
    if (steered) {
      model.addSearchStrategy(strategy);
    }
  }

  @Override
  public Answer solve(Limits limits) {
    response = CpSat.solve(model.build(), steered ? STEERED_SEARCH : PLAIN_SEARCH, limits);
    return switch (response.getStatus()) {
      case OPTIMAL, FEASIBLE -> Answer.SATISFIABLE;
      case INFEASIBLE -> Answer.UNSATISFIABLE;
      default -> Answer.STOPPED;
    };
  }

  @Override
  public boolean holds(int literal) {
    return (response.getSolution(Math.abs(literal) - 1) == 1) == (literal > 0);
  }
}
