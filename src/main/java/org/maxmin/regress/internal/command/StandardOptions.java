package org.maxmin.regress.internal.command;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Fraction;
import org.maxmin.graph.BadInputException;
import org.maxmin.regress.Regression;
import picocli.CommandLine.Option;

/** The flags that say what a case must show to pass, beside its guarantee and the baseline. */
final class StandardOptions {
  @Option(
      names = "--min-share",
      paramLabel = "P/Q",
      description = "Fail where an order sells less than this share of the optimum.")
  private @Nullable String ofOptimum;

  @Option(
      names = "--min-ratio",
      paramLabel = "P/Q",
      description = "Fail where an order sells less than this share of ν, a maximum matching.")
  private @Nullable String ofMatching;

  @Option(
      names = "--accept-bounds",
      description =
          "For large graphs: let a case pass, and be stored, if bounds settle every check.")
  private boolean bounds;

  Regression applyTo(Regression regression) {
    Regression held =
        regression.withThresholds(
            share("--min-share", ofOptimum), share("--min-ratio", ofMatching));
    return bounds ? held.acceptingBounds() : held;
  }

  boolean acceptsBounds() {
    return bounds;
  }

  private static Fraction share(String flag, @Nullable String typed) {
    if (typed == null) {
      return new Fraction(0, 1);
    }
    String text = typed;
    if (typed.matches("[01]?\\.\\d{1,8}")) {
      BigDecimal decimal = new BigDecimal(typed);
      text = decimal.unscaledValue() + "/" + BigDecimal.TEN.pow(decimal.scale());
    }
    Fraction share = Fraction.parse(text);
    if (share.numerator() > share.denominator()) {
      throw new BadInputException(flag + " must be from 0 to 1, such as 3/4 or 0.75");
    }
    return share;
  }
}
