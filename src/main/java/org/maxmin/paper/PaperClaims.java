package org.maxmin.paper;

import static org.maxmin.paper.PaperClaim.Basis.CASES;
import static org.maxmin.paper.PaperClaim.Basis.EXACT;
import static org.maxmin.paper.PaperClaim.Basis.ILLUSTRATION;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.solver.Engine;

/** What Eden, Feige and Feldman state in Max-Min Greedy Matching (arXiv 1803.05501). */
public final class PaperClaims {
  private static final Fraction MAIN_BOUND = new Fraction(22, 43);

  private PaperClaims() {}

  public static List<PaperClaim> all() {
    List<PaperClaim> claims = new ArrayList<>();
    claims.addAll(ratio("Figure 1", Families.cycle(3).withName("hexagon"), new Fraction(2, 3)));
    claims.addAll(ratio("Theorem 5", Families.plane(2).withName("fano"), new Fraction(5, 7)));
    claims.addAll(ratio("Theorem 5", Families.plane(3), new Fraction(10, 13)));
    claims.addAll(lowerBounds());
    claims.addAll(hardGraphs());
    return List.copyOf(claims);
  }

  /** That a graph has this ρ, once for each engine. */
  static List<PaperClaim> ratio(String source, Graph graph, Fraction claimed) {
    List<PaperClaim> claims = new ArrayList<>();
    for (Engine engine : List.of(Engine.SEARCH, Engine.CPSAT, Engine.SAT4J)) {
      String engineName = engine.name().toLowerCase(Locale.ROOT);
      claims.add(
          new PaperClaim(
              graph.name() + "-" + engineName,
              source,
              EXACT,
              "ρ = " + claimed,
              limits -> {
                Fraction rho = Exact.rho(graph, engine, limits);
                return Finding.of(rho.equals(claimed), rho.toString());
              }));
    }
    return claims;
  }

  private static List<PaperClaim> lowerBounds() {
    return List.of(
        new PaperClaim(
            "linear-program",
            "Theorem 1",
            EXACT,
            "the four lemmas give " + MAIN_BOUND,
            limits -> LemmaProgram.hasOptimum(MAIN_BOUND)),
        new PaperClaim(
            "algorithm",
            "Theorem 1",
            CASES,
            "its order sells ≥ " + MAIN_BOUND,
            limits -> GuaranteeClaims.sells(Heuristics.paper(), MAIN_BOUND, limits)),
        new PaperClaim(
            "hamiltonian",
            "Lemma 2.2",
            CASES,
            "Hamiltonian: ρ ≥ 5/9 − 1/(9n)",
            limits -> HamiltonianGraphs.keepTheBound(HamiltonianGraphs::alternating, 13, limits)),
        new PaperClaim(
            "regular",
            "Prop. 3.1",
            CASES,
            "any order sells ≥ d/(2d − 1)",
            limits -> GuaranteeClaims.anyOrderSells(PaperClaims::regularBound, limits)),
        new PaperClaim(
            "random-hamiltonian",
            "Appendix A",
            ILLUSTRATION,
            "random orders sell > 0.5012",
            limits -> RandomOrderClaims.sellMoreThan(0.5012, HamiltonianGraphs.samples(), limits)));
  }

  private static List<PaperClaim> hardGraphs() {
    return List.of(
        new PaperClaim(
            "regular-tight",
            "Prop. 3.1",
            CASES,
            "some game sells d/(2d − 1)",
            limits -> FamilyClaims.meet(Families::tight, PaperClaims::regularBound, limits)),
        new PaperClaim(
            "three-block",
            "Section 3.2",
            CASES,
            "ρ ≤ 8/9 at every degree 2d",
            limits -> FamilyClaims.stayWithin(Families::threeBlock, new Fraction(8, 9), limits)),
        new PaperClaim(
            "random-trap",
            "Prop. 4.1",
            ILLUSTRATION,
            "random orders sell 1/2 + o(1)",
            limits -> RandomOrderClaims.sellAboutHalf(Families::trap, limits)),
        new PaperClaim(
            "upgrade",
            "Appendix B",
            CASES,
            "log₂ n rounds sell only half",
            limits -> FamilyClaims.delayTheUpgrade(Families::doubling, limits)));
  }

  private static Fraction regularBound(int degree) {
    return new Fraction(degree, 2L * degree - 1);
  }
}
