package org.maxmin.solver.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.maxmin.game.Order;
import org.maxmin.solver.sat.Clauses;

/**
 * An unknown order of the items, as variables and clauses.
 *
 * <p>"a before b" gets a variable when a clause first needs it, so only rivals ever have one. In
 * place of transitivity, the places at the end of the order have variables: which item stands
 * there, and which items stand there or later. An item at a place follows all that are not placed
 * yet. A solver that fills the places from the end learns clauses about the set of items placed,
 * whatever their sequence, and that makes proofs far shorter than precedences alone allow.
 *
 * <p>If there are fewer places than items, the rest of a solution may hold a cycle; the caller
 * forbids those as they turn up. Every true order satisfies all the clauses in any case.
 */
@SuppressWarnings("deprecation")
final class OrderFormula {
  private static final int LONGEST_WITH_ALL_PLACES = 64;
  private static final int FEW_PLACES = 8;
  private static final int MOST_PLACE_VARIABLES = 20_000;

  /** The variable that says that one item comes before another. */
  private record Precedence(int earlier, int later, int variable) {}

  private final Clauses clauses;
  private final Order reference;
  private final Map<Long, Precedence> precedences = new LinkedHashMap<>();

  /** By place, 0 for the last, and item: the item stands at this place. */
  private final int[][] at;

  /** By place and item: the item stands at this place or later. */
  private final int[][] placed;

  /** A precedence is false where it agrees with the reference, which solvers try first. */
  OrderFormula(Clauses clauses, Order reference, int places) {
    this.clauses = clauses;
    this.reference = reference;
    at = new int[places][reference.size()];
    placed = new int[places][reference.size()];
    for (int place = 0; place < places; place++) {
      addPlace(place);
    }
  }

  /** How many places get variables: all of a short order if so wished, or else the last few. */
  static int placesFor(int items, boolean all) {
    return all && items <= LONGEST_WITH_ALL_PLACES
        ? items
        : Math.min(Math.min(FEW_PLACES, items / 3), MOST_PLACE_VARIABLES / items);
  }

  private void addPlace(int place) {
    int[] here = at[place];
    Arrays.setAll(here, item -> clauses.newVariable());
    clauses.add(here);
    clauses.atMostOne(here);
    if (place == 0) {
      placed[0] = here;
      return;
    }
    for (int item = 0; item < here.length; item++) {
      int later = placed[place - 1][item];
      int hereOrLater = clauses.newVariable();
      placed[place][item] = hereOrLater;
      clauses.add(-here[item], -later);
      clauses.add(-here[item], hereOrLater);
      clauses.add(-later, hereOrLater);
      clauses.add(-hereOrLater, here[item], later);
    }
  }

  int places() {
    return at.length;
  }

  int at(int place, int item) {
    return at[place][item];
  }

  /** The literal "a comes before b". */
  private int before(int a, int b) {
    if (reference.rankOf(a) < reference.rankOf(b)) {
      return -before(b, a);
    }
    return precedences.computeIfAbsent((long) a * reference.size() + b, key -> link(a, b)).variable;
  }

  private Precedence link(int a, int b) {
    int variable = clauses.newVariable();
    for (int place = 0; place < at.length; place++) {
      if (place == 0) {
        clauses.add(-at[0][b], variable);
        clauses.add(-at[0][a], -variable);
      } else {
        clauses.add(-at[place][b], placed[place - 1][a], variable);
        clauses.add(-at[place][a], placed[place - 1][b], -variable);
      }
    }
    return new Precedence(a, b, variable);
  }

  /** Says that the pattern does not occur, in a clause that comes after all that it needs. */
  void forbid(Precedences pattern) {
    int[] clause = new int[pattern.size()];
    Arrays.setAll(clause, i -> before(pattern.later(i), pattern.earlier(i)));
    clauses.add(clause);
  }

  /** Gives each variable with its meaning. Any others only help to count the items at a place. */
  void describe(IntFunction<String> name, BiConsumer<Integer, String> each) {
    for (int place = 0; place < at.length; place++) {
      for (int item = 0; item < reference.size(); item++) {
        each.accept(
            at[place][item], name.apply(item) + " is number " + (place + 1) + " from the end");
        if (place > 0) {
          each.accept(placed[place][item], name.apply(item) + " is among the last " + (place + 1));
        }
      }
    }
    for (Precedence pair : precedences.values()) {
      each.accept(pair.variable, name.apply(pair.earlier) + " before " + name.apply(pair.later));
    }
  }

  /** What a solution says about the order. */
  Candidate read(IntPredicate holds) {
    int[] suffix = new int[at.length];
    for (int place = 0; place < at.length; place++) {
      while (!holds.test(at[place][suffix[place]])) {
        suffix[place]++;
      }
    }
    List<Precedences> arcs = new ArrayList<>();
    if (at.length < reference.size()) {
      for (Precedence pair : precedences.values()) {
        arcs.add(
            holds.test(pair.variable)
                ? new Precedences(pair.earlier, pair.later)
                : new Precedences(pair.later, pair.earlier));
      }
    }
    return new Candidate(reference, suffix, arcs);
  }
}
