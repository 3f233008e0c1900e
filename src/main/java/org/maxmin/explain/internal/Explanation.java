package org.maxmin.explain.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * Bounds on the value of a graph, and why they hold.
 *
 * @param optimal whether the solver ran to its end, so that the bounds are the value
 */
public record Explanation(
    Names names, int lower, int upper, boolean optimal, List<Paragraph> proof) {
  private static final int MOST_EDGES_STATED = 400;

  public List<String> text() {
    Phrase name = Phrase.of("%s", names.graph().name());
    List<String> lines = new ArrayList<>(Paragraph.of(0, "%s: %s", name, claim()).text());
    proof.forEach(paragraph -> lines.addAll(paragraph.text()));
    return lines;
  }

  /** A whole document, which states the graph too, since its labels mean nothing without it. */
  public List<String> latex() {
    List<String> lines = new ArrayList<>();
    lines.addAll(
        List.of(
            "\\documentclass{article}",
            "\\usepackage{amsthm}",
            "\\newtheorem*{proposition}{Proposition}",
            "\\begin{document}",
            "\\sloppy",
            "\\begin{proposition}"));
    lines.addAll(Paragraph.of(0, "%s Then %s", graph(), claim()).latex());
    lines.addAll(List.of("\\end{proposition}", "\\begin{proof}"));
    proof.forEach(paragraph -> lines.addAll(paragraph.latex()));
    lines.addAll(List.of("\\end{proof}", "\\end{document}"));
    return lines;
  }

  private Phrase claim() {
    int most = Matching.maximum(names.graph()).size();
    Fraction least = new Fraction(lower, most);
    String of = most == names.graph().items() ? "" : "a maximum matching of ";
    return optimal
        ? Phrase.of("ρ = %s: the best order sells %s of %s%s.", least, lower, of, most)
        : Phrase.of(
            "%s ≤ ρ ≤ %s: the best order sells %s to %s of %s%s (stopped by a limit).",
            least, new Fraction(upper, most), lower, upper, of, most);
  }

  private Phrase graph() {
    Graph graph = names.graph();
    Phrase size =
        Phrase.of(
            "Let the graph %s have %s and %s",
            graph.name(),
            Phrase.count(graph.buyers(), "buyer"),
            Phrase.count(graph.items(), "item"));
    if (graph.edges() > MOST_EDGES_STATED && !names.full()) {
      return Phrase.of("%s, and the %s edges of its file.", size, graph.edges());
    }
    List<Phrase> wishes =
        IntStream.range(0, graph.buyers())
            .filter(buyer -> graph.buyerDegree(buyer) > 0)
            .mapToObj(u -> Phrase.of("%s wants %s", names.buyer(u), names.items(graph.itemsOf(u))))
            .toList();
    return Phrase.of("%s, where %s.", size, Phrase.join("; ", wishes));
  }
}
