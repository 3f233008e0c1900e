package org.maxmin.solver.internal.parts;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A connected set of a part's items that is proven to lose so many, in every order. The losses of
 * disjoint pieces add up, though they may share buyers.
 *
 * @param items nobody changes this array
 * @param refutation the search's proof, if the reason is the search and proofs are kept
 */
@SuppressWarnings("ArrayRecordComponent")
public record Piece(Reason reason, int[] items, int loss, @Nullable Refutation refutation) {
  /** Why a piece loses. */
  public enum Reason {
    /** Whichever of its items comes last can be starved. */
    TARGETS,
    /** It has more items than buyers. */
    SURPLUS,
    /** The search has refuted every order of it. */
    SEARCH
  }

  public static int totalLoss(Collection<Piece> pieces) {
    return pieces.stream().mapToInt(Piece::loss).sum();
  }
}
