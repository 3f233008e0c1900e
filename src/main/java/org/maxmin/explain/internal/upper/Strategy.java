package org.maxmin.explain.internal.upper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.explain.internal.sets.Group;
import org.maxmin.explain.internal.sets.Precedence;
import org.maxmin.explain.internal.upper.Cases.Answer;
import org.maxmin.explain.internal.upper.Cases.Ask;
import org.maxmin.explain.internal.upper.Cases.Starve;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/** Puts twins in a fixed sequence, finds the {@link Cases} from there, and tells them. */
final class Strategy {
  private final Names names;
  private final BitGraph graph;
  private final int loss;
  private final List<int[]> kinds;
  private final List<Paragraph> text = new ArrayList<>();
  private boolean shown;

  Strategy(Names names, int loss) {
    this.names = names;
    this.graph = BitGraph.of(names.graph());
    this.loss = loss;
    kinds =
        IntStream.range(0, graph.items())
            .boxed()
            .collect(
                Collectors.groupingBy(graph::buyersOf, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .filter(kind -> kind.size() > 1)
            .map(kind -> kind.stream().mapToInt(Integer::intValue).toArray())
            .toList();
  }

  /** An argument of at most so many cases. */
  Optional<Argument> find(Group group, int most, Limits limits) {
    return cases(group, most, limits).map(this::argument);
  }

  Optional<Cases> cases(Group group, int most, Limits limits) {
    Precedence known = Precedence.unknown(graph.items());
    for (int[] kind : kinds) {
      known = known.withSequence(kind);
    }
    return new CaseSearch(graph, loss, limits).find(known, group.keepingSequence(kinds), most);
  }

  private Argument argument(Cases cases) {
    shown = names.full() || cases.leaves() <= Argument.MOST_CASES_SHOWN;
    text.add(
        Paragraph.of(
            0,
            "Take any order. We starve %s by a matching that gives each of %s buyers an item before"
                + " %s. %s.%s%s",
            Phrase.count(loss, "item"),
            loss == 1 ? "its" : "their",
            loss == 1 ? "it" : "all of them that she wants",
            Argument.SENT_IN,
            shown ? "" : " One was found for each of " + cases.leaves() + " cases (see --full).",
            bySymmetry(cases) ? " Each symmetry used keeps all that is known by then." : ""));
    if (!kinds.isEmpty()) {
      text.add(
          Paragraph.of(
              1,
              "Twins have the same buyers, so we may assume that they come in these sequences: %s.",
              Phrase.join(
                  ", ",
                  kinds.stream().map(kind -> Phrase.of("(%s)", names.items(kind))).toList())));
    }
    tell(cases, 1, Phrase.of(""));
    return new Argument(graph.items() - loss, cases.leaves(), text);
  }

  private static boolean bySymmetry(Cases cases) {
    return cases instanceof Ask ask
        && ask.answers().stream()
            .anyMatch(answer -> Long.bitCount(answer.orbit()) > 1 || bySymmetry(answer.then()));
  }

  private void tell(Cases cases, int depth, Phrase opening) {
    if (cases instanceof Starve leaf) {
      Phrase matching = Phrase.of(" by %s", names.matching(leaf.service().itemOf()));
      say(depth, "%sStarve %s%s.", opening, starved(leaf), shown ? matching : "");
    } else if (cases instanceof Ask ask && ask.answers().size() == 1) {
      Answer only = ask.answers().get(0);
      say(
          depth,
          "%sBy symmetry, let %s be the last of %s.",
          opening,
          names.item(only.item()),
          set(ask));
      tell(only.then(), opening.text().isEmpty() ? depth : depth + 1, Phrase.of(""));
    } else if (cases instanceof Ask ask) {
      split(ask, depth, opening);
    }
  }

  private void split(Ask ask, int depth, Phrase opening) {
    List<Long> others = ask.answers().stream().map(Strategy::starvedWith).distinct().toList();
    if (!shown && others.size() == 1 && others.get(0) != -1) {
      Phrase with = Phrase.of(" together with %s", names.items(Bits.members(others.get(0))));
      say(depth, "%sStarve the last of %s%s.", opening, set(ask), loss == 1 ? "" : with);
      return;
    }
    say(depth, "%sWhich is the last of %s?", opening, set(ask));
    List<Phrase> brief = new ArrayList<>();
    for (Answer answer : ask.answers()) {
      if (!shown && answer.then() instanceof Starve leaf) {
        brief.add(Phrase.of("%s: starve %s", alike(answer), starved(leaf)));
      } else {
        tell(answer.then(), depth + 1, Phrase.of("If %s: ", alike(answer)));
      }
    }
    if (!brief.isEmpty()) {
      say(depth + 1, "If %s.", Phrase.join("; if ", brief));
    }
  }

  /** The other items of a leaf that starves the answer, or else -1. */
  private static long starvedWith(Answer answer) {
    long item = 1L << answer.item();
    if (answer.then() instanceof Starve leaf && (leaf.service().set() & item) != 0) {
      // An answer that stands for several says nothing of what they starve with.
      return answer.orbit() == item ? leaf.service().set() & ~item : -1;
    }
    return -1;
  }

  private Phrase alike(Answer answer) {
    int[] others =
        Arrays.stream(Bits.members(answer.orbit())).filter(v -> v != answer.item()).toArray();
    Phrase item = names.item(answer.item());
    return others.length == 0
        ? item
        : Phrase.of("%s (by symmetry also %s)", item, names.items(others));
  }

  private Phrase starved(Starve leaf) {
    return names.items(Bits.members(leaf.service().set()));
  }

  private Phrase set(Ask ask) {
    long others = BitGraph.firstBits(graph.items()) & ~ask.items();
    if (others == 0) {
      return Phrase.of("all items");
    }
    return Long.bitCount(others) + 2 < Long.bitCount(ask.items())
        ? Phrase.of("all items but %s", names.items(Bits.members(others)))
        : names.items(Bits.members(ask.items()));
  }

  private void say(int depth, String template, Object... values) {
    text.add(Paragraph.of(depth, template, values));
  }
}
