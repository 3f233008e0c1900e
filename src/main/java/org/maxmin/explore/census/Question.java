package org.maxmin.explore.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.GraphClass;
import org.maxmin.game.Fraction;
import org.maxmin.graph.BadInputException;

/**
 * What a census asks of each graph.
 *
 * @param below if given, only graphs with a lower ρ are solved
 * @param imperfect whether graphs without a perfect matching take part
 * @param keep how many extremal graphs of each size to report
 */
public record Question(
    GraphClass among, @Nullable Fraction below, boolean imperfect, boolean checkPaper, int keep) {
  public Question {
    Objects.requireNonNull(among);
    if (keep < 0) {
      throw new BadInputException("--keep must be at least 0, not " + keep);
    }
    if (below != null && (below.numerator() < 1 || below.numerator() > below.denominator())) {
      throw new BadInputException("--below must be more than 0 and at most 1, not " + below);
    }
  }

  @Override
  public String toString() {
    List<String> words = new ArrayList<>(among.conditions());
    if (below != null) {
      words.add("below " + below);
    }
    if (imperfect) {
      words.add("with or without a perfect matching");
    }
    if (checkPaper) {
      words.add("checking the paper");
    }
    words.add("keeping " + keep);
    return String.join(", ", words);
  }
}
