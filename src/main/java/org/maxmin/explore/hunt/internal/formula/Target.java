package org.maxmin.explore.hunt.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.GraphClass;
import org.maxmin.game.Fraction;
import org.maxmin.graph.BadInputException;

/** What a formula is about: a hunt's {@code Goal}, as the packages below the API know it. */
public record Target(int size, int loss, GraphClass among, @Nullable Fraction smallerReach) {
  /** Each small set takes a few hundred clauses. */
  private static final long MOST_SMALL_SETS = 10_000;

  /** Refuses a target whose formula would not fit in memory. */
  public void requireFeasible() {
    long sets = 0;
    long ofOneSize = 1;
    for (int members = 1; members <= loss; members++) {
      ofOneSize = ofOneSize * (size - members + 1) / members;
      sets += ofOneSize;
      if (sets > MOST_SMALL_SETS) {
        throw new BadInputException(this + " is too large for a formula; try --method anneal");
      }
    }
  }

  /** Everything that is taken for granted about the graph. */
  public List<String> assumptions() {
    List<String> words = new ArrayList<>(List.of("a perfect matching"));
    words.addAll(among.conditions());
    if (smallerReach != null) {
      words.add("no smaller graph below " + smallerReach);
    }
    return List.copyOf(words);
  }

  /** A name that no other target has. */
  public String fileName() {
    List<String> words = new ArrayList<>(List.of("size-" + size, "loss-" + loss));
    words.addAll(among.conditions());
    if (smallerReach != null) {
      words.add("smallest-below-" + smallerReach.numerator() + "-" + smallerReach.denominator());
    }
    return String.join("-", words).toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return "size " + size + ", loss " + loss;
  }
}
