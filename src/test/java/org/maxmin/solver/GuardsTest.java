package org.maxmin.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Bounds;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.solver.internal.engine.Activity;
import org.maxmin.solver.internal.engine.Prover;
import org.maxmin.solver.internal.engine.Run;
import org.maxmin.solver.internal.engine.Stats;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Ladder;

/** Each guard against a wrong "optimal", met by an engine or an adversary that lies. */
class GuardsTest {
  /** Its value is 2, and every order has arrivals that sell 3. */
  private static final Graph HEXAGON = Ladder.read("hexagon");

  private record Liar(Consumer<Bounds> claim, Settings.Referee adversary) implements Prover {
    @Override
    public int mostItems() {
      return 3;
    }

    @Override
    public boolean keepsProofs() {
      return false;
    }

    @Override
    public void tighten(Part part, long effort, Run run) {
      claim.accept(part.bounds());
    }

    @Override
    public WorstCase worstCase(Graph graph, Order order, Limits limits) {
      return adversary.worstCase(graph, order, limits);
    }
  }

  private static final Consumer<Bounds> SELLS_ALL = bounds -> bounds.raiseLower(bounds.order(), 3);

  @Test
  void theReplayCatchesAnEngineThatClaimsTooMuch() {
    fails(lying(Engine.SEARCH, SELLS_ALL, Adversary::worstCase), "is said to sell 3, but sells 2");
  }

  @Test
  void cpSatCatchesAnEngineWhoseAdversaryLiesWithIt() {
    fails(lying(Engine.AUTO, SELLS_ALL, GuardsTest::kindest), "sells 3, but CP-SAT says 2 to 2");
  }

  @Test
  void theCheckerConfirmsNoSuchLieOnAWideGraph() {
    Graph cycle = Families.cycle(65);
    Order order = Order.asListed(65);
    Play all = Play.greedy(cycle, order, Arrivals.serving(cycle, order, Matching.maximum(cycle)));
    Checks checks = new Checks(cycle, new Settings(Engine.AUTO), new Activity(new Stats()));
    assertThatThrownBy(() -> checks.confirm(new Attempt(Engine.AUTO, all, 65, 65, 0)))
        .isInstanceOf(CheckFailedException.class)
        .hasMessageContaining("sells 65, but CP-SAT says 64 to 64");
  }

  @Test
  void aCrossCheckCatchesThemToo() {
    Settings settings = lying(Engine.SEARCH, SELLS_ALL, GuardsTest::kindest);
    settings.crossCheck = true;
    fails(settings, "the engines disagree");
  }

  @Test
  void anUpperBoundCannotCrossAnOrderThatIsKnown() {
    fails(lying(Engine.SEARCH, b -> b.lowerUpper(1), Adversary::worstCase), "above the bound 1");
  }

  @Test
  void aConfirmationThatSaysMoreIsNoConfirmation() {
    Settings settings = new Settings(Engine.AUTO);
    settings.referee = GuardsTest::kindest;
    fails(settings, "sells 2, but CP-SAT says 3 to 3");
  }

  @Test
  void aConfirmationThatGivesUpLeavesOnlyBounds() {
    Settings settings = new Settings(Engine.AUTO);
    settings.referee =
        (graph, order, limits) -> new WorstCase(kindest(graph, order, limits).play(), 2);
    assertThat(new Solve(HEXAGON, settings).run())
        .returns(false, Solution::optimal)
        .returns(false, Solution::confirmed)
        .hasToString("hexagon: bounds, value 2 to 2 of 3");
  }

  @Test
  void boundsThatMeetAreNotOptimalWithoutArrivalsThatShowIt() {
    Settings.Referee lazy =
        (graph, order, limits) -> new WorstCase(kindest(graph, order, limits).play(), 0);
    assertThat(new Solve(HEXAGON, lying(Engine.SEARCH, b -> b.lowerUpper(2), lazy)).run().optimal())
        .isFalse();
  }

  /** Calls the game that sells the most the worst there is. */
  private static WorstCase kindest(Graph graph, Order order, Limits unused) {
    Play play =
        BruteForce.permutations(graph.buyers()).stream()
            .map(arrivals -> Play.greedy(graph, order, Arrivals.of(arrivals)))
            .filter(game -> game.loss() == 0)
            .findFirst()
            .orElseThrow();
    return new WorstCase(play, play.sold());
  }

  private static Settings lying(Engine engine, Consumer<Bounds> claim, Settings.Referee adversary) {
    Settings settings = new Settings(engine);
    settings.provers = asked -> asked == engine ? new Liar(claim, adversary) : asked.prover();
    return settings;
  }

  private static void fails(Settings settings, String message) {
    assertThatThrownBy(() -> new Solve(HEXAGON, settings).run())
        .isInstanceOf(CheckFailedException.class)
        .hasMessageContaining(message);
  }
}
