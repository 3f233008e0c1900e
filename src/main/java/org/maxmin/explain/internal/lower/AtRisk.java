package org.maxmin.explain.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.maxmin.certificate.internal.Serving;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.explain.internal.sets.Precedence;
import org.maxmin.explain.internal.sets.Service;
import org.maxmin.explain.internal.sets.Service.Shortage;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;

/** In one order, few items are at risk, or those that are cannot starve together. */
final class AtRisk {
  private static final int MOST_SETS = 5_000;
  private static final String NEED =
      "each of their buyers would need an item before those of them that she wants";

  private final Names names;
  private final Graph graph;
  private final Order order;
  private final int[] atRisk;

  AtRisk(Names names, Order order) {
    this.names = names;
    this.graph = names.graph();
    this.order = order;
    Serving serving = new Serving(graph);
    atRisk =
        Arrays.stream(order.toArray())
            .filter(
                v -> serving.possible(graph.buyersOf(v), w -> order.rankOf(w) < order.rankOf(v)))
            .toArray();
  }

  int count() {
    return atRisk.length;
  }

  /** The order sells all that is not at risk. */
  Argument alone() {
    return new Argument(graph.items() - count(), 1, opening());
  }

  /** Sets that cannot starve, of which every set of more than the loss includes one. */
  Optional<Argument> withConflicts(int loss) {
    if (!BitGraph.fits(graph) || Bits.choices(count(), loss + 1) > MOST_SETS) {
      return Optional.empty();
    }
    BitGraph bits = BitGraph.of(graph);
    Precedence known = Precedence.of(order);
    long[] open = Bits.subsets(Bits.of(atRisk), loss + 1);
    Set<Long> conflicts = new LinkedHashSet<>();
    for (long set : open) {
      if (new Service(bits, known, set).starves()) {
        return Optional.empty();
      }
      long conflict = set;
      for (int item : Bits.members(set)) {
        long fewer = conflict & ~(1L << item);
        conflict = new Service(bits, known, fewer).starves() ? conflict : fewer;
      }
      conflicts.add(conflict);
    }
    int sets = open.length;
    List<Paragraph> lines = new ArrayList<>();
    while (open.length > 0 && (names.full() || lines.size() < Argument.MOST_CASES_SHOWN)) {
      long conflict = inMost(conflicts, open);
      open = Arrays.stream(open).filter(set -> (conflict & ~set) != 0).toArray();
      Phrase reason = shortage(new Service(bits, known, conflict).shortage());
      lines.add(
          Paragraph.of(2, "%s: %s early enough.", names.items(Bits.members(conflict)), reason));
    }
    List<Paragraph> text = opening();
    if (open.length > 0) {
      text.add(
          Paragraph.of(
              1,
              "No %s of the %s at risk can all stay unsold, since %s. For each of the %s sets, no"
                  + " matching does that (see --full).",
              loss + 1,
              count(),
              NEED,
              sets));
      return Optional.of(new Argument(graph.items() - loss, sets, text));
    }
    String which =
        sets == 1
            ? "Of those at risk, these"
            : String.format(
                "Any %s of the %s at risk include %s, which",
                loss + 1, count(), lines.size() == 1 ? "these" : "one of these sets");
    text.add(Paragraph.of(1, "%s cannot all stay unsold, since %s:", which, NEED));
    text.addAll(lines);
    return Optional.of(new Argument(graph.items() - loss, lines.size(), text));
  }

  private static long inMost(Set<Long> conflicts, long[] sets) {
    long best = 0;
    long most = 0;
    for (long conflict : conflicts) {
      long count = Arrays.stream(sets).filter(set -> (conflict & ~set) == 0).count();
      if (count > most) {
        best = conflict;
        most = count;
      }
    }
    return best;
  }

  /** That no more than the loss can starve, as an exact adversary has found. */
  Argument byAdversary(int loss) {
    List<Paragraph> text = opening();
    text.add(
        Paragraph.of(
            1,
            "No %s of the %s at risk can be starved together. For this no short reason was found:"
                + " it rests on an exhaustive search, which evaluate --order repeats.",
            loss + 1,
            count()));
    return new Argument(graph.items() - loss, Integer.MAX_VALUE, text);
  }

  private List<Paragraph> opening() {
    List<Paragraph> text = new ArrayList<>();
    text.add(
        Paragraph.of(
            0,
            "Take the order %s. An item is at risk if its buyers can be matched to earlier items,"
                + " and otherwise it sells. %s",
            names.items(order.toArray()),
            count() == 0
                ? Phrase.of("None is at risk.")
                : Phrase.of(
                    "Only %s %s at risk.", names.items(atRisk), count() == 1 ? "is" : "are")));
    if (BitGraph.fits(graph)) {
      text.add(new Paragraph(1, whyOthersSell()));
    }
    return text;
  }

  private Phrase whyOthersSell() {
    BitGraph bits = BitGraph.of(graph);
    Precedence known = Precedence.of(order);
    List<Phrase> firstChoices = new ArrayList<>();
    List<Phrase> others = new ArrayList<>();
    for (int item : order.toArray()) {
      Service service = new Service(bits, known, 1L << item);
      if (!service.starves()) {
        Shortage shortage = service.shortage();
        if (shortage.items() == 0) {
          Phrase buyer = names.buyers(Bits.members(shortage.buyers()));
          firstChoices.add(Phrase.of("%s (%s)", names.item(item), buyer));
        } else {
          others.add(Phrase.of(" Nor is %s: %s before it.", names.item(item), shortage(shortage)));
        }
      }
    }
    return Phrase.of(
        "Not at risk, as the first choice of a buyer: %s.%s",
        Phrase.join(", ", firstChoices), Phrase.join("", others));
  }

  private Phrase shortage(Shortage shortage) {
    Phrase buyers = names.buyers(Bits.members(shortage.buyers()));
    return shortage.items() == 0
        ? Phrase.of("%s wants nothing", buyers)
        : Phrase.of("%s want only %s", buyers, names.items(Bits.members(shortage.items())));
  }
}
