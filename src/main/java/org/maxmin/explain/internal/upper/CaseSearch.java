package org.maxmin.explain.internal.upper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.explain.internal.sets.Group;
import org.maxmin.explain.internal.sets.Precedence;
import org.maxmin.explain.internal.sets.Service;
import org.maxmin.explain.internal.upper.Cases.Answer;
import org.maxmin.explain.internal.upper.Cases.Ask;
import org.maxmin.explain.internal.upper.Cases.Starve;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/**
 * Looks for the strategy with the fewest cases.
 *
 * <p>The solver always asks which item is the last of all. People ask which is the last of a set of
 * their choice, and best of an orbit, where symmetry leaves a single answer. Each set asked about
 * is a union of orbits, so the symmetries that fix the answer keep all that is then known.
 */
final class CaseSearch {
  private static final int MOST_QUESTIONS = 8;
  private static final int MOST_ORBITS_PAIRED = 8;
  private static final int MATCHINGS_ALLOWED = 3_000_000;

  /** What finding the symmetries of one case costs, in matchings. */
  private static final int COST_OF_A_GROUP = 200;

  private final BitGraph graph;
  private final int loss;
  private final Limits limits;
  private long matchings;
  private boolean spent;

  CaseSearch(BitGraph graph, int loss, Limits limits) {
    this.graph = graph;
    this.loss = loss;
    this.limits = limits;
  }

  /** A strategy with at most so many leaves. The group must keep what is known. */
  Optional<Cases> find(Precedence known, Group group, int most) {
    Cases best = null;
    for (int questions = 1; questions <= MOST_QUESTIONS; questions++) {
      Cases found = search(known, group, questions, best == null ? most : best.leaves() - 1);
      best = found == null ? best : found;
    }
    return Optional.ofNullable(best);
  }

  private @Nullable Cases search(Precedence known, Group group, int questions, int most) {
    spent = spent || limits.reached();
    if (most < 1 || spent) {
      return null;
    }
    Cases best = starve(known);
    if (best != null) {
      return best;
    }
    List<Long> orbits = group.orbits();
    best = lastQuestion(known, orbits);
    best = best != null && best.leaves() <= most ? best : null;
    for (long items : questions > 1 ? worthAsking(known, orbits) : List.<Long>of()) {
      List<Long> answers = answers(known, orbits, items);
      int left = best == null ? most : best.leaves() - 1;
      Cases found = ask(known, group, new Question(items, answers), questions - 1, left);
      best = found == null ? best : found;
    }
    return best;
  }

  /** A set of items, and the orbits in which its last may lie. */
  private record Question(long items, List<Long> answers) {}

  private @Nullable Cases ask(
      Precedence known, Group group, Question question, int questions, int most) {
    List<Answer> answers = new ArrayList<>();
    int spare = most - question.answers().size();
    for (long orbit : question.answers()) {
      if (spare < 0 || spent) {
        return null;
      }
      int item = Answer.standingFor(orbit);
      matchings += COST_OF_A_GROUP;
      Precedence more = known.withLast(1L << item, question.items());
      Cases then = search(more, group.fixing(item), questions, spare + 1);
      if (then == null) {
        return null;
      }
      spare -= then.leaves() - 1;
      answers.add(new Answer(orbit, then));
    }
    return new Ask(question.items(), answers);
  }

  /** Orbits, all items whose place is open, and pairs of orbits; those with few answers first. */
  private List<Long> worthAsking(Precedence known, List<Long> orbits) {
    long open = BitGraph.firstBits(graph.items());
    while (Long.bitCount(known.mayEnd(open)) == 1) {
      open &= ~known.mayEnd(open);
    }
    Set<Long> sets = new LinkedHashSet<>(List.of(open));
    sets.addAll(orbits);
    for (long orbit : orbits.size() <= MOST_ORBITS_PAIRED ? orbits : List.<Long>of()) {
      orbits.forEach(other -> sets.add(orbit | other));
    }
    return sets.stream()
        .filter(set -> Long.bitCount(known.mayEnd(set)) > 1)
        .sorted(Comparator.comparingInt(set -> answers(known, orbits, set).size()))
        .toList();
  }

  private static List<Long> answers(Precedence known, List<Long> orbits, long items) {
    long possible = known.mayEnd(items);
    return orbits.stream().filter(orbit -> (orbit & possible) != 0).toList();
  }

  /** A question with few answers, after each of which enough is known. */
  private @Nullable Cases lastQuestion(Precedence known, List<Long> orbits) {
    Ask best = largestWithin(BitGraph.firstBits(graph.items()), known, orbits);
    if (best == null) {
      return null;
    }
    for (long orbit : orbits) {
      if ((best.items() & orbit) != 0) {
        Ask smaller = largestWithin(best.items() & ~orbit, known, orbits);
        best = smaller != null && smaller.leaves() <= best.leaves() ? smaller : best;
      }
    }
    return best;
  }

  /** An item that fails as the last of a set fails as the last of a subset, so it is dropped. */
  private @Nullable Ask largestWithin(long start, Precedence known, List<Long> orbits) {
    long items = start;
    while (items != 0 && !spent) {
      long before = items;
      List<Answer> answers = new ArrayList<>();
      for (long orbit : answers(known, orbits, items)) {
        Cases then = starve(known.withLast(1L << Answer.standingFor(orbit), items));
        if (then == null) {
          items &= ~orbit;
        } else {
          answers.add(new Answer(orbit, then));
        }
      }
      if (items == before) {
        return new Ask(items, answers);
      }
    }
    return null;
  }

  private @Nullable Cases starve(Precedence known) {
    return grow(known, 0, known.afterSomething());
  }

  /** Subsets of a set that starves starve too, so only items that can join it alone are kept. */
  private @Nullable Cases grow(Precedence known, long starved, long candidates) {
    int need = loss - Long.bitCount(starved);
    long joining = 0;
    for (long rest = candidates; rest != 0; rest &= rest - 1) {
      spent |= ++matchings > MATCHINGS_ALLOWED;
      if (spent || Long.bitCount(joining | rest) < need) {
        return null;
      }
      Service service = new Service(graph, known, starved | Long.lowestOneBit(rest));
      if (service.starves()) {
        if (need == 1) {
          return new Starve(service);
        }
        joining |= Long.lowestOneBit(rest);
      }
    }
    for (long rest = joining; Long.bitCount(rest) >= need; rest &= rest - 1) {
      Cases found = grow(known, starved | Long.lowestOneBit(rest), rest & rest - 1);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
