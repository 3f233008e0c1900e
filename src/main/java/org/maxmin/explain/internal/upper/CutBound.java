package org.maxmin.explain.internal.upper;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.explain.internal.sets.Group;
import org.maxmin.explain.internal.sets.Precedence;
import org.maxmin.explain.internal.sets.Service;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;

/** Whichever items come last, their buyers, or all but a few, can be served by the other items. */
final class CutBound {
  private static final int MOST_SETS = 1_000_000;

  /** A choice of the last items, which stands for so many by symmetry. */
  private record Case(Service service, int sets) {}

  private final Names names;
  private final BitGraph graph;
  private final Group group;
  private final int loss;

  CutBound(Names names, Group group, int loss) {
    this.names = names;
    this.graph = BitGraph.of(names.graph());
    this.group = group;
    this.loss = loss;
  }

  /** The argument with the fewest last items that proves the loss. */
  Optional<Argument> find(Limits limits) {
    for (int last = loss;
        last < graph.items() && Bits.choices(graph.items(), last) <= MOST_SETS;
        last++) {
      List<Case> cases = cases(last, limits);
      if (!cases.isEmpty()) {
        return Optional.of(argument(last, cases));
      }
    }
    return Optional.empty();
  }

  /** Every choice of the last items up to symmetry, or none if one of them loses too little. */
  private List<Case> cases(int last, Limits limits) {
    long all = BitGraph.firstBits(graph.items());
    Precedence unknown = Precedence.unknown(graph.items());
    Set<Long> seen = new HashSet<>();
    List<Case> cases = new ArrayList<>();
    for (long set : Bits.subsets(all, last)) {
      if (!seen.contains(set)) {
        Service service = new Service(graph, unknown.withLast(set, all), set);
        if (last - service.unserved() < loss || limits.reached()) {
          return List.of();
        }
        Set<Long> images = group.images(set);
        seen.addAll(images);
        cases.add(new Case(service, images.size()));
      }
    }
    return cases;
  }

  private Argument argument(int last, List<Case> cases) {
    int sets = cases.stream().mapToInt(Case::sets).sum();
    boolean shown = names.full() || cases.size() <= Argument.MOST_CASES_SHOWN;
    Phrase upToSymmetry =
        cases.size() == sets
            ? Phrase.of("There are %s cases", sets)
            : Phrase.of(
                "Up to symmetry the %s choices are %s", sets, Phrase.count(cases.size(), "case"));
    List<Paragraph> text = new ArrayList<>();
    text.add(
        Paragraph.of(
            0,
            "%s %s, so %s. %s%s",
            claim(last, cases),
            Argument.SENT_IN,
            outcome(last),
            upToSymmetry,
            shown ? ":" : ", and a matching was found for each (see --full)."));
    for (Case each : shown ? cases : List.<Case>of()) {
      text.add(
          Paragraph.of(
              1,
              "%s last%s: %s",
              names.items(Bits.members(each.service().set())),
              cases.size() == 1 || cases.size() == sets ? "" : " (" + each.sets() + "×)",
              names.matching(each.service().itemOf())));
    }
    return new Argument(graph.items() - loss, cases.size(), text);
  }

  private Phrase claim(int last, List<Case> cases) {
    IntSummaryStatistics buyers =
        cases.stream().mapToInt(each -> each.service().buyers()).summaryStatistics();
    return Phrase.of(
        "Whichever %s last, %s%s %s buyers can be served by the other %s.",
        last == 1 ? "item comes" : last + " items come",
        last == loss ? "" : "all but at most " + (last - loss) + " of ",
        last == 1 ? "its" : "their",
        buyers.getMin() + (buyers.getMin() == buyers.getMax() ? "" : " to " + buyers.getMax()),
        Phrase.count(graph.items() - last, "item"));
  }

  private String outcome(int last) {
    if (last == 1) {
      return "the last item stays unsold";
    }
    String some = last == loss ? "" : loss + " of ";
    return some + "the last " + last + (loss == 1 ? " stays" : " stay") + " unsold";
  }
}
