package org.maxmin.solver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Fraction;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;

/** What a solve proved. The bounds are always true; the value exists only if it is optimal. */
public final class Solution {
  /** How the run ended, and after how long. */
  record Ending(
      boolean finished,
      @Nullable Confirmer confirmer,
      boolean outOfMemory,
      double seconds,
      @Nullable Certified certified,
      Map<String, Object> stats) {}

  private final Attempt attempt;
  private final PaperResult paper;
  private final Engine engine;
  private final List<Engine> agreeing;
  private final int maxMatching;
  private final Ending ending;

  Solution(
      Attempt attempt,
      PaperResult paper,
      Engine engine,
      List<Engine> agreeing,
      int maxMatching,
      Ending ending) {
    this.attempt = attempt;
    this.paper = paper;
    this.engine = engine;
    this.agreeing = List.copyOf(agreeing);
    this.maxMatching = maxMatching;
    this.ending = ending;
  }

  public Graph graph() {
    return play().graph();
  }

  /** The size ν of a maximum matching. */
  public int maxMatching() {
    return maxMatching;
  }

  /** How many items {@link #order} is proven to sell, whatever the arrivals. */
  public int lower() {
    return attempt.lower();
  }

  /** No order guarantees more items. */
  public int upper() {
    return attempt.upper();
  }

  /** Whether the bounds have met and every check that was asked for has run to its end. */
  public boolean optimal() {
    return ending.finished();
  }

  /** Whether a full heap ended an engine's work, as a time limit would have. */
  public boolean ranOutOfMemory() {
    return ending.outOfMemory();
  }

  /**
   * How many items the best order guarantees.
   *
   * @throws IllegalStateException unless the solution is {@link #optimal}
   */
  public int value() {
    if (!optimal()) {
      throw new IllegalStateException("a limit stopped the run at " + lower() + " to " + upper());
    }
    return lower();
  }

  /** The {@link #value} over the size of a maximum matching. */
  public Fraction rho() {
    return new Fraction(value(), maxMatching);
  }

  /** The best order found. */
  public Order order() {
    return play().order();
  }

  /** That order against the worst arrivals found, which are the worst there are if optimal. */
  public Play play() {
    return attempt.play();
  }

  public PaperResult paper() {
    return paper;
  }

  /** The engine that was asked for. */
  public Engine engine() {
    return engine;
  }

  /** Every engine that reached the value on its own. */
  public List<Engine> agreeing() {
    return agreeing;
  }

  /** Search nodes, or rounds of refinement. */
  public long nodes() {
    return attempt.nodes();
  }

  public double seconds() {
    return ending.seconds();
  }

  /** Whether a second method agrees on the order's worst case, as {@link Engine#AUTO} asks. */
  public boolean confirmed() {
    return ending.confirmer() != null;
  }

  /** Which method that was. */
  public Optional<Confirmer> confirmedBy() {
    return Optional.ofNullable(ending.confirmer());
  }

  /** What the certificate proves, if one was written. */
  public Optional<Certified> certified() {
    return Optional.ofNullable(ending.certified());
  }

  /**
   * Counters and times by name, if {@link Solver#withStats} asked for them. Each is a number, a
   * list or a map. They describe the inside of the engines, and may change from release to release.
   */
  public Map<String, Object> stats() {
    return ending.stats();
  }

  @Override
  public String toString() {
    return optimal()
        ? graph().name() + ": optimal, value " + lower() + " of " + maxMatching + ", ρ = " + rho()
        : graph().name() + ": bounds, value " + lower() + " to " + upper() + " of " + maxMatching;
  }
}
