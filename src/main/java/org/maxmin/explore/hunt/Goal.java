package org.maxmin.explore.hunt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.hunt.internal.formula.Target;
import org.maxmin.game.Fraction;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;

/**
 * A graph to look for: one of the class, with a perfect matching and {@code size} vertices a side,
 * in which the adversary leaves at least {@code loss} items unsold under every order.
 *
 * @param smallerReach if given, a ρ that every smaller graph with a perfect matching is known to
 *     reach
 */
public record Goal(int size, int loss, GraphClass among, @Nullable Fraction smallerReach) {
  public Goal {
    if (size < 1 || size > BitGraph.CAPACITY) {
      throw new BadInputException("--size must be from 1 to " + BitGraph.CAPACITY);
    }
    if (loss < 1 || loss > size) {
      throw new BadInputException("--loss must be from 1 to the size, " + size);
    }
    if (among.degree() == GraphClass.EQUAL_DEGREES || among.degree() > size) {
      throw new BadInputException("--regular needs a degree from 1 to the size, " + size);
    }
  }

  public Goal(int size, int loss, GraphClass among) {
    this(size, loss, among, null);
  }

  /** For each size up to this one, the least loss that puts ρ below the ratio. */
  public static List<Goal> allBelow(Fraction ratio, int size, GraphClass among) {
    if (ratio.numerator() < 1 || ratio.numerator() > ratio.denominator()) {
      throw new BadInputException("--below must be more than 0 and at most 1, not " + ratio);
    }
    Goal largest = new Goal(size, 1, among).below(ratio);
    List<Goal> goals = new ArrayList<>();
    for (int smaller = Math.max(1, among.degree()); smaller < size; smaller++) {
      goals.add(new Goal(smaller, 1, among).below(ratio));
    }
    goals.add(largest);
    return List.copyOf(goals);
  }

  Goal below(Fraction ratio) {
    return new Goal(size, size - (int) ratio.ceilTimes(size) + 1, among);
  }

  /**
   * This goal once no smaller graph of the class is below the ratio. The blocks of a graph that is
   * not elementary are smaller, of the same degree if it is regular, and together sell no more than
   * it does; so only an elementary graph can be below. Where the class holds all elementary graphs,
   * the same argument covers every smaller graph.
   */
  public Goal asSmallestBelow(Fraction ratio) {
    boolean general = !among.hamiltonian() && among.degree() == GraphClass.ANY_DEGREES;
    return new Goal(size, loss, among.onlyElementary(), general ? ratio : null);
  }

  /** An order that sells so many items shows that a graph misses the goal. */
  int itemsToEscape() {
    return size - loss + 1;
  }

  /** Everything that is taken for granted about the graph. */
  public List<String> assumptions() {
    return target().assumptions();
  }

  Target target() {
    return new Target(size, loss, among, smallerReach);
  }

  @Override
  public String toString() {
    return target().toString();
  }
}
