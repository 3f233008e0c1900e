package org.maxmin.solver.internal.search.tree;

import java.util.Set;
import org.maxmin.solver.internal.search.sets.SetGraph;

/** The tools that all nodes of one thread share. */
final class Workshop {
  final SetGraph graph;

  /** Serves waiting buyers from the unplaced items. */
  final Matcher matcher;

  /** Serves them from the items that one move sells. */
  final Matcher moveMatcher;

  final Beam beam;
  final Counters counters = new Counters();

  /** A threat and a set of buyers for short-lived use. */
  final Threat trial;

  final long[] helped;
  private final int ruleBits;

  Workshop(SetGraph graph, Set<Rule> rules) {
    this.graph = graph;
    matcher = new Matcher(graph);
    moveMatcher = new Matcher(graph);
    beam = new Beam(rules.contains(Rule.BEAM), rules.contains(Rule.WIDE_START));
    trial = new Threat(graph);
    helped = graph.newBuyerSet();
    ruleBits = rules.stream().mapToInt(Workshop::bitOf).sum();
  }

  boolean uses(Rule rule) {
    return (ruleBits & bitOf(rule)) != 0;
  }

  @SuppressWarnings("EnumOrdinal") // The hot loops ask, and the bits are never stored.
  private static int bitOf(Rule rule) {
    return 1 << rule.ordinal();
  }
}
