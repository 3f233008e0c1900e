package org.maxmin.heuristic.internal.command;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.WorstCase;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Proposal;
import org.maxmin.heuristic.Upgrade;
import org.maxmin.heuristic.pathcover.Lemma;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;

/** A heuristic's order, with how it came about where that is known. */
public final class OrderReport {
  private final Graph graph;
  private final String heuristic;
  private final Proposal proposal;
  private final @Nullable PaperAlgorithm paper;
  private final List<WorstCase> rounds;

  private OrderReport(
      Graph graph,
      String heuristic,
      Proposal proposal,
      @Nullable PaperAlgorithm paper,
      List<WorstCase> rounds) {
    this.graph = graph;
    this.heuristic = heuristic;
    this.proposal = proposal;
    this.paper = paper;
    this.rounds = rounds;
  }

  public static OrderReport of(Graph graph, String heuristic, Proposal proposal) {
    return new OrderReport(graph, heuristic, proposal, null, List.of());
  }

  public static OrderReport ofPaper(Graph graph, PaperAlgorithm paper) {
    Proposal best = Proposal.of(paper.order(paper.best()), paper.guarantee(paper.best()));
    return new OrderReport(graph, "paper", best, paper, List.of());
  }

  public static OrderReport ofUpgrade(Graph graph, List<WorstCase> rounds) {
    return new OrderReport(graph, "upgrade", Upgrade.best(rounds), null, rounds);
  }

  public String text(boolean withPrices, boolean stopped) {
    TextReport text = TextReport.about(graph);
    text.row("heuristic", TextReport.printable(heuristic) + (stopped ? ", stopped early" : ""));
    if (paper != null) {
      describe(paper, text);
    }
    for (int round = 0; round < rounds.size(); round++) {
      WorstCase worst = rounds.get(round);
      text.row("round " + (round + 1), Evaluation.sold(worst) + " sold").play(worst.play());
    }
    String source = paper == null ? "" : ", by Lemma " + paper.best().number();
    List<String> labels = proposal.order().labels(graph);
    text.row("guarantee", guarantee(proposal.guarantee()) + source);
    text.row("order", TextReport.labels(labels));
    for (int rank = 0; withPrices && rank < labels.size(); rank++) {
      String label = TextReport.printable(labels.get(rank));
      text.row(rank == 0 ? "prices" : "", price(rank).toPlainString() + "  " + label);
    }
    return text.toString();
  }

  private static void describe(PaperAlgorithm paper, TextReport text) {
    List<String> lemmas = new ArrayList<>();
    for (Lemma lemma : Lemma.values()) {
      lemmas.add(lemma.number() + " gives " + paper.guarantee(lemma));
    }
    String isolated = ", k = " + paper.isolated() + " isolated, m = " + paper.drawnAway();
    text.row("path cover", "p = " + paper.paths() + isolated + " drawn away");
    text.row("lemmas", String.join(", ", lemmas));
  }

  public String json(boolean withPrices, boolean stopped) {
    List<String> labels = proposal.order().labels(graph);
    JsonLine json =
        JsonLine.about(graph)
            .put("heuristic", heuristic)
            .put("stopped", stopped)
            .put("order", labels)
            .put("guarantee", orNull(proposal.guarantee()));
    if (paper != null) {
      describe(paper, json);
    }
    if (!rounds.isEmpty()) {
      json.put("trace", rounds.stream().map(r -> Evaluation.worst(r).put(new JsonLine())).toList());
    }
    if (withPrices) {
      JsonLine prices = new JsonLine();
      for (int rank = 0; rank < labels.size(); rank++) {
        prices.put(labels.get(rank), price(rank));
      }
      json.put("prices", prices);
    }
    return json.toString();
  }

  private static void describe(PaperAlgorithm paper, JsonLine json) {
    JsonLine lemmas = new JsonLine();
    for (Lemma lemma : Lemma.values()) {
      lemmas.put(lemma.number(), paper.guarantee(lemma));
    }
    JsonLine cover =
        new JsonLine()
            .put("paths", paper.paths())
            .put("isolated", paper.isolated())
            .put("drawnAway", paper.drawnAway());
    json.put("lemma", paper.best().number()).put("lemmas", lemmas).put("cover", cover);
  }

  /** Evenly spaced, with enough digits that no two round alike and none rounds to 0 or 1. */
  private BigDecimal price(int rank) {
    int digits = Integer.toString(graph.items()).length() + 1;
    return BigDecimal.valueOf(rank + 1L)
        .divide(BigDecimal.valueOf(graph.items() + 1L), digits, RoundingMode.HALF_EVEN);
  }

  static String guarantee(OptionalInt items) {
    return items.isEmpty() ? "none" : "at least " + items.getAsInt() + " sold";
  }

  public static @Nullable Integer orNull(OptionalInt number) {
    return number.isEmpty() ? null : number.getAsInt();
  }
}
