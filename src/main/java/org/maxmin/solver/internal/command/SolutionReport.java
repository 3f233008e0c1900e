package org.maxmin.solver.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Graph;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;
import org.maxmin.solver.Certified;
import org.maxmin.solver.Confirmer;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;

/** A solution as text, as JSON and as the caption of a picture. */
public final class SolutionReport {
  static final List<String> COLUMNS =
      List.of("graph", "buyers", "items", "edges", "ν", "value", "ρ", "paper's order");

  private final Solution solution;
  private final Graph graph;
  private final @Nullable Path certificate;

  public SolutionReport(Solution solution, @Nullable Path certificate) {
    this.solution = solution;
    this.graph = solution.graph();
    this.certificate = certificate == null ? null : Terminal.asTyped(certificate);
  }

  public TextReport text() {
    TextReport text =
        TextReport.about(graph)
            .row(solution.optimal() ? "optimal" : "bounds", headline())
            .play(solution.play())
            .row("paper", paper())
            .row("paper order", TextReport.labels(solution.paper().order().labels(graph)))
            .row("engine", engine());
    if (certificate == null) {
      return text;
    }
    return text.row(
        "certificate",
        TextReport.printable(certificate.toString()) + ", proof by the search" + aboutProof());
  }

  private String aboutProof() {
    Certified proof = solution.certified().orElse(null);
    if (proof == null || proof.format() == 1) {
      return solution.lower() == solution.upper()
          ? ""
          : " (--certificate-format 2 has stronger rules)";
    }
    return proof.lower() == solution.lower()
        ? ", format 2"
        : ", format 2; its hints prove only " + proof.lower() + " to " + proof.upper();
  }

  public List<String> caption() {
    return List.of(headline(), "The paper's algorithm " + paper());
  }

  /** A row under {@link #COLUMNS}. A stopped run has ranges, even if their ends are equal. */
  List<Object> cells() {
    int most = solution.maxMatching();
    Fraction least = new Fraction(solution.lower(), most);
    WorstCase paper = solution.paper().achieved();
    return List.of(
        graph.name(),
        graph.buyers(),
        graph.items(),
        graph.edges(),
        most,
        solution.optimal() ? solution.lower() : solution.lower() + ".." + solution.upper(),
        solution.optimal() ? least : least + ".." + new Fraction(solution.upper(), most),
        paper.exact() ? paper.lower() : paper.lower() + ".." + paper.upper());
  }

  public JsonLine json() {
    WorstCase achieved = solution.paper().achieved();
    JsonLine paper =
        new JsonLine()
            .put("order", solution.paper().order().labels(graph))
            .put("guarantee", solution.paper().guarantee())
            .put("achieved", achieved.exact() ? achieved.lower() : null)
            .put("achievedLower", achieved.lower())
            .put("achievedUpper", achieved.upper());
    JsonLine line =
        JsonLine.about(graph)
            .put("status", solution.optimal() ? "optimal" : "bounds")
            .put("lower", solution.lower())
            .put("upper", solution.upper())
            .put("rho", solution.optimal() ? solution.rho() : null)
            .put("engine", solution.engine())
            .put("agreeing", solution.agreeing())
            .put("confirmed", solution.confirmed())
            .put(
                "confirmedBy",
                solution.confirmedBy().map(by -> by.name().toLowerCase(Locale.ROOT)).orElse(null))
            .seconds(solution.seconds())
            .put("nodes", solution.nodes())
            .play(solution.play())
            .put("paper", paper);
    if (certificate != null) {
      JsonLine proof = new JsonLine().put("file", certificate).put("proofBy", Engine.SEARCH);
      solution
          .certified()
          .ifPresent(
              it ->
                  proof
                      .put("format", it.format())
                      .put("lower", it.lower())
                      .put("upper", it.upper()));
      line.put("certificate", proof);
    }
    return solution.stats().isEmpty()
        ? line
        : line.put("stats", StatsReport.json(solution.stats()));
  }

  /** The value and its ratio, or the bounds on both. */
  public static String bounds(int lower, int upper, int maxMatching, boolean optimal) {
    Fraction least = new Fraction(lower, maxMatching);
    return optimal
        ? "ρ = " + least + ": the best order sells " + lower + " of " + maxMatching
        : least
            + " ≤ ρ ≤ "
            + new Fraction(upper, maxMatching)
            + ": the best order sells "
            + lower
            + " to "
            + upper
            + " of "
            + maxMatching;
  }

  private String headline() {
    String bounds =
        bounds(solution.lower(), solution.upper(), solution.maxMatching(), solution.optimal());
    if (solution.optimal()) {
      return bounds;
    }
    boolean met = solution.lower() == solution.upper();
    return bounds + (met ? " (stopped before the checks ended)" : " (stopped by a limit)");
  }

  private String paper() {
    WorstCase achieved = solution.paper().achieved();
    return "guarantees "
        + solution.paper().guarantee()
        + " and achieves "
        + achieved.lower()
        + (achieved.exact() ? "" : " to " + achieved.upper());
  }

  private String engine() {
    String checks =
        solution
            .confirmedBy()
            .map(by -> ", order confirmed by " + (by == Confirmer.CPSAT ? "CP-SAT" : "the checker"))
            .orElse("");
    if (solution.agreeing().size() > 1) {
      checks +=
          solution.agreeing().stream()
              .map(Engine::toString)
              .collect(Collectors.joining(", ", "; same value from ", ""));
    }
    return String.format(
        Locale.ROOT, "%s, %.2f s%s", solution.engine(), solution.seconds(), checks);
  }
}
