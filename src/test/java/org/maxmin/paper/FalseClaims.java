package org.maxmin.paper;

import java.util.List;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Families;

/** False statements put to the real computations, for tests outside this package. */
public final class FalseClaims {
  private FalseClaims() {}

  /** That the Fano plane has ρ = 6/7, on each engine. */
  public static List<PaperClaim> aboutTheFanoPlane() {
    return PaperClaims.ratio("nowhere", Families.plane(2), new Fraction(6, 7));
  }
}
