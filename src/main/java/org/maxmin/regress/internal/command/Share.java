package org.maxmin.regress.internal.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.maxmin.game.Fraction;
import org.maxmin.regress.Case;
import org.maxmin.regress.Range;

/** What is proven about an order's worst case, as a share of the optimum or of ν. */
record Share(Fraction lower, Fraction upper) {
  private static final BinaryOperator<Fraction> LESS = BinaryOperator.minBy(Fraction::compareTo);

  /** What a share is taken of. Each prints as its name in JSON and in the names of files. */
  enum Of {
    OPTIMUM("share"),
    MATCHING("ratio");

    final String word;

    Of(String word) {
      this.word = word;
    }

    Optional<Share> in(Case each) {
      int matching = each.subject().maxMatching();
      Range whole = this == OPTIMUM ? each.subject().optimum() : new Range(matching, matching);
      return each.achieved()
          .filter(sold -> whole.upper() > 0)
          .map(
              sold ->
                  new Share(
                      new Fraction(sold.lower(), whole.upper()),
                      sold.upper() >= whole.lower()
                          ? new Fraction(1, 1)
                          : new Fraction(sold.upper(), whole.lower())));
    }

    Optional<Share> worst(List<Case> cases, String heuristic) {
      return cases.stream()
          .filter(each -> each.heuristic().equals(heuristic))
          .flatMap(each -> in(each).stream())
          .reduce((a, b) -> new Share(LESS.apply(a.lower, b.lower), LESS.apply(a.upper, b.upper)));
    }
  }

  boolean exact() {
    return lower.equals(upper);
  }

  /** Bounds are rounded outwards, so that they stay true. */
  @Override
  public String toString() {
    return exact()
        ? lower.toString()
        : rounded(lower, RoundingMode.FLOOR) + ".." + rounded(upper, RoundingMode.CEILING);
  }

  private static BigDecimal rounded(Fraction share, RoundingMode way) {
    return BigDecimal.valueOf(share.numerator())
        .divide(BigDecimal.valueOf(share.denominator()), 2, way);
  }
}
