package org.maxmin.solver;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.Adversary;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.engine.Prover;
import org.maxmin.solver.internal.search.tree.Rule;

/** All that a {@link Solver} has been told. It changes only copies that nobody has seen yet. */
final class Settings {
  /** Finds the worst case of an order. */
  @FunctionalInterface
  interface Referee {
    WorstCase worstCase(Graph graph, Order order, Limits limits);
  }

  final Engine engine;
  Limits limits = Limits.none();
  @Nullable Path certificate;
  @Nullable Integer format;
  @Nullable Path checkpoint;
  boolean crossCheck;
  boolean counts;
  long lemmaBytes = Math.max(0, Runtime.getRuntime().maxMemory() - (24L << 20)) / 2;
  Set<Rule> without = Set.of();
  Progress progress = new Progress();

  // Tests put liars here, to see the guards fire.
  Function<Engine, Prover> provers = Engine::prover;
  Referee referee = Adversary::worstCaseByCpSat;

  Settings(Engine engine) {
    this.engine = engine;
  }

  Settings copy() {
    Settings copy = new Settings(engine);
    copy.limits = limits;
    copy.certificate = certificate;
    copy.format = format;
    copy.checkpoint = checkpoint;
    copy.crossCheck = crossCheck;
    copy.counts = counts;
    copy.lemmaBytes = lemmaBytes;
    copy.without = without;
    copy.progress = progress;
    return copy;
  }
}
