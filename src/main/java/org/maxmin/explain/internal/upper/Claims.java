package org.maxmin.explain.internal.upper;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.explain.internal.upper.Steps.Lemma;
import org.maxmin.explain.internal.upper.Steps.Threat;
import org.maxmin.explain.internal.upper.Steps.Use;
import org.maxmin.graph.BitGraph;

/** The lemmas of a certificate in words, from its conclusion down; or only its top level. */
final class Claims {
  /** Beyond this even a request for everything gets the top level: the certificate has it all. */
  private static final int MOST_IN_FULL = 100_000;

  private static final String RULES =
      "By cases on the last item. An order of some items allows (r; D) if r of them can be starved"
          + " while the buyers D are served too: one matching gives each buyer of those r an item"
          + " before all of them that she wants, and each other buyer of D another item. Arriving"
          + " in the order of their items, buyers take these or earlier ones. If the other items"
          + " allow (r - 1; D and the buyers of v), the last item v starves too; and any item can"
          + " be added, wherever it stands, to serve one more buyer who wants it. A star marks a claim that is used"
          + " after a symmetry of the graph. \"Starves\" stands for one matching.";

  private final Names names;
  private final Steps steps;
  private final long all;

  Claims(Names names, Steps steps) {
    this.names = names;
    this.steps = steps;
    all = BitGraph.firstBits(names.graph().items());
  }

  List<Paragraph> tell() throws IOException {
    if (steps.lemmas() <= (names.full() ? MOST_IN_FULL : Argument.MOST_LINES)) {
      List<Paragraph> claims = inFull();
      if (names.full() || Paragraph.length(claims) <= Argument.MOST_LINES) {
        return claims;
      }
    }
    return topLevel();
  }

  private List<Paragraph> inFull() throws IOException {
    // A step names only earlier ones, so in this sequence each claim rests on later claims.
    Map<Integer, Lemma> lemmas = new TreeMap<>(Comparator.reverseOrder());
    Deque<Integer> pending = new ArrayDeque<>(List.of(steps.conclusion()));
    while (!pending.isEmpty()) {
      int step = pending.remove();
      if (!lemmas.containsKey(step)) {
        Lemma lemma = steps.lemma(step);
        lemmas.put(step, lemma);
        lemma.uses().forEach(use -> pending.add(use.step()));
      }
    }
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    lemmas.keySet().forEach(step -> numbers.put(step, numbers.size() + 1));
    List<Paragraph> text = new ArrayList<>(List.of(Paragraph.of(0, RULES)));
    lemmas.forEach(
        (step, lemma) ->
            text.add(
                Paragraph.of(
                    1,
                    "%s Every order of all items%s allows %s. %s",
                    Phrase.of("Claim %s.", text.size()).strong(),
                    lemma.items() == all ? "" : Phrase.of(" but %s", items(all & ~lemma.items())),
                    Phrase.join(" or ", lemma.threats().stream().map(this::threat).toList()),
                    proof(lemma, numbers))));
    return text;
  }

  private Phrase threat(Threat threat) {
    return threat.buyers() == 0
        ? Phrase.of("(%s; nobody)", threat.need())
        : Phrase.of("(%s; %s)", threat.need(), names.buyers(Bits.members(threat.buyers())));
  }

  private Phrase proof(Lemma lemma, Map<Integer, Integer> numbers) {
    if (lemma.uses().isEmpty()) {
      return lemma.among() == lemma.items()
          ? Phrase.of("The last starves.")
          : Phrase.of("The last of %s starves.", items(lemma.among()));
    }
    Map<String, Long> byClaim = new LinkedHashMap<>();
    long open = lemma.among();
    for (Use use : lemma.uses()) {
      String claim = "claim " + numbers.get(use.step()) + (use.renamed() ? "*" : "");
      byClaim.merge(claim, 1L << use.item(), (some, more) -> some | more);
      open &= ~(1L << use.item());
    }
    List<Phrase> cases = new ArrayList<>();
    byClaim.forEach((claim, last) -> cases.add(Phrase.of("%s: %s", items(last), claim)));
    return lemma.among() == 0
        ? Phrase.of("Add %s.", cases.get(0))
        : Phrase.of(
            "If the last is %s%s.", Phrase.join("; ", cases), open == 0 ? "" : "; another starves");
  }

  private List<Paragraph> topLevel() throws IOException {
    Lemma top = steps.lemma(steps.conclusion());
    while (top.among() == 0) {
      top = steps.lemma(top.uses().get(0).step());
    }
    int loss = top.threats().stream().mapToInt(Threat::need).min().orElseThrow();
    Map<Integer, Long> cases = alike(top);
    Map<String, List<Phrase>> byPlan = new LinkedHashMap<>();
    for (Map.Entry<Integer, Long> each : cases.entrySet()) {
      String plan = plan(steps.lemma(each.getKey()), loss);
      byPlan.computeIfAbsent(plan, unused -> new ArrayList<>()).add(answer(each.getValue(), top));
    }
    List<Paragraph> text = new ArrayList<>();
    text.add(
        Paragraph.of(
            0,
            "The shortest strategy found is too long to read: %s up to symmetry, all checked"
                + " (%s). It first asks which item comes last%s, which makes %s:",
            Phrase.count(steps.lemmas(), "claim"),
            steps.lemmas() <= MOST_IN_FULL ? "see --full" : "solve --certificate writes them",
            top.items() == all ? "" : Phrase.of(", %s aside", items(all & ~top.items())),
            Phrase.count(cases.size(), "case")));
    byPlan.forEach(
        (plan, last) -> text.add(Paragraph.of(1, "%s: %s.", Phrase.join("; ", last), plan)));
    Lemma next = steps.lemma(top.uses().get(0).step());
    if (cases.size() == 1
        && top.items() == all
        && next.items() == next.among()
        && !next.uses().isEmpty()) {
      text.add(
          Paragraph.of(
              1,
              "With %s last, it asks which comes before it, which makes %s: %s.",
              items(all & ~next.items()),
              Phrase.count(alike(next).size(), "case"),
              Phrase.join(
                  "; ", alike(next).values().stream().map(set -> answer(set, next)).toList())));
    }
    return text;
  }

  /** The items whose cases rest on each step, the lowest items first. */
  private static Map<Integer, Long> alike(Lemma lemma) {
    Map<Integer, Long> alike = new LinkedHashMap<>();
    lemma.uses().stream()
        .sorted(Comparator.comparingInt(Use::item))
        .forEach(use -> alike.merge(use.step(), 1L << use.item(), (some, more) -> some | more));
    return alike;
  }

  private static String plan(Lemma rest, int loss) {
    String with = "starve it and " + (loss - 1) + " more";
    if (rest.threats().stream().allMatch(threat -> threat.need() < loss)) {
      return with;
    }
    return rest.threats().stream().allMatch(threat -> threat.need() >= loss)
        ? "starve " + loss + " other items"
        : with + " or, as the rest of the order allows, " + loss + " other items";
  }

  private Phrase answer(long set, Lemma asking) {
    return set == asking.items() ? Phrase.of("any item") : items(set);
  }

  private Phrase items(long set) {
    return names.items(Bits.members(set));
  }
}
