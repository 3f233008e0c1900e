package org.maxmin.explore.hunt.internal.against;

import java.util.OptionalInt;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Graph;

/**
 * A graph with a perfect matching, and the worst game found against a heuristic's order of it.
 *
 * @param guarantee what the heuristic promised there
 */
public record BadGraph(WorstCase worst, OptionalInt guarantee) {
  public Graph graph() {
    return worst.play().graph();
  }

  /** The share of ν that the game sells. */
  public Fraction share() {
    return new Fraction(worst.upper(), graph().items());
  }

  public boolean breaksGuarantee() {
    return worst.upper() < guarantee.orElse(0);
  }
}
