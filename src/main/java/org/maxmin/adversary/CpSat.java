package org.maxmin.adversary;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import org.maxmin.game.Limits;

/**
 * Loads OR-Tools, and solves a model under {@link Limits}.
 *
 * @deprecated an internal; {@link Adversary} and the solver load OR-Tools when they need it
 */
@Deprecated
public final class CpSat {
  private CpSat() {}

  public static void load() {
    org.maxmin.internal.cpsat.CpSat.load();
  }

  public static CpSolverResponse solve(
      CpModelProto model, SatParameters parameters, Limits limits) {
    return org.maxmin.internal.cpsat.CpSat.solve(model, parameters, limits);
  }
}
