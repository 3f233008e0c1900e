package org.maxmin.explore.hunt.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.game.Fraction;
import org.maxmin.graph.BadInputException;

/** That no graph of the class has this size and forces the loss; or, up to it, is below a ratio. */
public record HuntClaim(
    int size, @Nullable Integer loss, @Nullable Fraction below, GraphClass among) {
  public HuntClaim {
    if ((loss == null) == (below == null) || among.degree() < GraphClass.ANY_DEGREES) {
      throw new BadInputException("a claim is about a class, and either a loss or a ratio");
    }
  }

  /** The claim holds if no graph meets any of these. Each may assume those before it. */
  public List<Goal> goals() {
    Fraction ratio = below;
    return ratio == null
        ? List.of(new Goal(size, Objects.requireNonNull(loss), among))
        : Goal.allBelow(ratio, size, among).stream()
            .map(goal -> goal.asSmallestBelow(ratio))
            .toList();
  }

  public HuntClaim upTo(int otherSize) {
    return new HuntClaim(otherSize, loss, below, among);
  }

  @Override
  public String toString() {
    return below == null
        ? noGraph(among, "", size) + " forces a loss of " + loss + "."
        : noneBelow(below, size, among);
  }

  /** The sentence for a claim about a ratio. */
  public static String noneBelow(@Nullable Fraction ratio, int size, GraphClass among) {
    return noGraph(among, "up to ", size) + " has rho below " + ratio + ".";
  }

  private static String noGraph(GraphClass among, String upTo, int size) {
    List<String> words = new ArrayList<>(among.conditions());
    words.add("graph with a perfect matching and " + upTo + size);
    return "No " + String.join(" ", words) + (size == 1 ? " vertex" : " vertices") + " a side";
  }
}
