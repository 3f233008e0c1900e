package org.maxmin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.adversary.BitAdversary;
import org.maxmin.adversary.RandomOrders;
import org.maxmin.certificate.Checker;
import org.maxmin.explore.Child;
import org.maxmin.explore.Folders;
import org.maxmin.explore.GraphClass;
import org.maxmin.explore.Seller;
import org.maxmin.explore.Stopped;
import org.maxmin.explore.Structure;
import org.maxmin.explore.Workers;
import org.maxmin.explore.census.Certificates;
import org.maxmin.explore.census.Question;
import org.maxmin.explore.census.StreamCensus;
import org.maxmin.explore.census.Totals;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.Hunt;
import org.maxmin.explore.hunt.Outcome;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.LocalSearch;
import org.maxmin.heuristic.pathcover.PaperAlgorithm;
import org.maxmin.paper.PaperClaim;
import org.maxmin.paper.PaperClaims;
import org.maxmin.regress.Baseline;
import org.maxmin.regress.Case;
import org.maxmin.regress.Regression;
import org.maxmin.report.BenchmarkPlot;
import org.maxmin.report.CensusReport;
import org.maxmin.report.ClaimReport;
import org.maxmin.report.Evaluation;
import org.maxmin.report.GameFigure;
import org.maxmin.report.GamePage;
import org.maxmin.report.HuntReport;
import org.maxmin.report.JsonLine;
import org.maxmin.report.MeanReport;
import org.maxmin.report.Measurement;
import org.maxmin.report.OrderReport;
import org.maxmin.report.PaperClaimTable;
import org.maxmin.report.RegressReport;
import org.maxmin.report.SolutionReport;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;
import org.maxmin.solver.sat.SatSolver;
import org.maxmin.solver.suffix.SuffixSearch;

/** The deprecated types still work. This uses only what the first release had, and passes on it. */
@SuppressWarnings("deprecation")
class ForwardersTest {
  private static final Graph FANO = Families.plane(2);
  private static final Limits NONE = Limits.none();

  @TempDir Path folder;

  @Test
  void theEnginesPartsStillSolve() throws IOException {
    Order listed = Order.asListed(7);
    assertThat(BitAdversary.worstCase(FANO, listed, NONE).lower()).isEqualTo(5);
    assertThat(new Seller(NONE).value(BitGraph.of(FANO))).isEqualTo(5);
    assertThat(Structure.maxMatching(BitGraph.of(FANO))).isEqualTo(7);
    Bounds bounds = new Bounds(listed, 4, 7);
    LocalSearch.improve(FANO, bounds, NONE);
    StringWriter proof = new StringWriter();
    try (SuffixSearch search = new SuffixSearch(FANO, bounds, folder)) {
      search.run(NONE, 1 << 20);
      search.writeProof(proof);
    }
    assertThat(List.of(bounds.lower(), bounds.upper())).containsOnly(5);
    assertThat(proof.toString()).contains("conclude");
  }

  @Test
  void theRunnersStillRun() {
    List<String> lines = new ArrayList<>();
    assertThat(Child.run(List.of("sh", "-c", "echo a; exit 4"), NONE, lines::add).exit())
        .isEqualTo(4);
    assertThat(lines).containsExactly("a");
    AtomicInteger runs = new AtomicInteger();
    Workers.run(NONE.withThreads(2), limits -> runs.incrementAndGet());
    assertThat(runs).hasValue(2);
    assertThatThrownBy(() -> Stopped.ifReached(NONE.withStop(() -> true)))
        .isInstanceOf(Stopped.class);
    Folders.prepare(folder.resolve("new"));
    assertThat(folder.resolve("new")).isDirectory();
  }

  @Test
  void theReportsOfAGameStillPrint() throws IOException {
    Path file = folder.resolve("fano.cert");
    Solution solution = Solver.using(Engine.SEARCH).withCertificate(file).solve(FANO);
    SolutionReport report = new SolutionReport(solution, file);
    assertThat(report.text().toString()).contains("ρ = 5/7");
    assertThat(report.json().put("more", 1).toString()).contains("\"rho\":\"5/7\"", "\"more\":1");
    assertThat(JsonLine.versioned()).hasToString("{\"format\":1}");
    assertThat(ClaimReport.text(Checker.verify(file)).toString()).contains("ρ = 5/7");
    assertThat(Evaluation.replay(solution.play()).json()).contains("\"sold\":5");
    assertThat(MeanReport.text(FANO, RandomOrders.mean(FANO, 30, NONE))).contains("5/7");
    assertThat(OrderReport.ofPaper(FANO, PaperAlgorithm.of(FANO)).json(false, false))
        .contains("\"guarantee\":4");
    StringWriter pictures = new StringWriter();
    GameFigure.write(solution.play(), report.caption(), pictures);
    GamePage.write(solution.play(), report.caption(), pictures);
    assertThat(pictures.toString()).contains("</svg>", "</html>");
  }

  @Test
  void theReportsOfManyGraphsStillPrint() throws IOException {
    Question question = new Question(GraphClass.ALL, null, false, false, 1);
    StreamCensus census = new StreamCensus(question, NONE, fault -> {});
    Totals totals = census.run(() -> census.add(FANO));
    List<Path> proofs = Certificates.write(totals.extremal(), folder, NONE);
    assertThat(Checker.verify(proofs.get(0)).upper()).isEqualTo(5);
    assertThat(CensusReport.ofStream(question, totals, true, 0).text(proofs)).contains("5/7");

    Goal goal = new Goal(3, 1, GraphClass.ALL);
    Outcome found = new Hunt(NONE, NONE, folder, each -> {}).decide(goal, SatSolver::sat4j);
    assertThat(new HuntReport(false, goal, null).text(found)).contains("2/3");

    List<Case> cases =
        new Regression(List.of(Heuristics.paper()), Baseline.empty(0), NONE, Duration.ofMinutes(1))
            .check(FANO);
    assertThat(new RegressReport(List.of("paper"), true).lines(cases.get(0)).get(0))
        .contains("\"optimum\":5");

    PaperClaim claim = PaperClaims.all().get(0);
    assertThat(new PaperClaimTable(List.of(claim)).row(claim, claim.check(NONE))).contains("holds");

    Measurement timed = new Measurement(FANO, "search", true, "5", 0.5, 7L, null, null);
    StringWriter plot = new StringWriter();
    BenchmarkPlot.write(List.of(timed), plot);
    assertThat(timed.row() + plot).contains("search", "</svg>");
  }
}
