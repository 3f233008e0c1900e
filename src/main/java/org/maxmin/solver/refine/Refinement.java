package org.maxmin.solver.refine;

import java.util.EnumSet;
import java.util.Set;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;

/** The two engines that find the value by counterexample-guided refinement. Immutable. */
public final class Refinement {
  private final Backend backend;
  private final Set<SpeedUp> rules;

  Refinement(Backend backend, Set<SpeedUp> rules) {
    this.backend = backend;
    this.rules = rules;
  }

  /** CP-SAT is both the master and the exact adversary. */
  public static Refinement cpSat() {
    return new Refinement(Backend.CP_SAT, EnumSet.allOf(SpeedUp.class));
  }

  /** Sat4j is the master, and keeps what it learns from round to round. */
  public static Refinement sat4j() {
    return new Refinement(Backend.SAT4J, EnumSet.allOf(SpeedUp.class));
  }

  /** The same loop and formula with one cut a round, no symmetry and no warm start: a baseline. */
  public Refinement naive() {
    return new Refinement(backend, EnumSet.of(SpeedUp.ALL_PLACES));
  }

  /**
   * Tightens the bounds until they meet or the limits are reached. Any graph will do, but it is far
   * quicker to run on each connected component.
   *
   * @return how often a master was asked for an order
   */
  public long run(Graph graph, Bounds bounds, Limits limits) {
    Loop loop = loop(graph, bounds, limits);
    loop.run();
    return loop.rounds();
  }

  Loop loop(Graph graph, Bounds bounds, Limits limits) {
    return new Loop(backend, rules, graph, bounds, limits);
  }
}
