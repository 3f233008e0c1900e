package org.maxmin.solver.internal.engine;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Refutation;
import org.maxmin.solver.suffix.SuffixSearch;

/** One suffix search, as the source of a refutation. */
final class CountedSearch implements Refutation {
  private final Graph graph;
  private final Bounds bounds;
  private final Setup setup;
  private final long lemmaBytes;
  private @Nullable SuffixSearch search;
  private int provenLoss;
  private long nodes;

  CountedSearch(Graph graph, Bounds bounds, Setup setup, long lemmaBytes, @Nullable Path unused) {
    this.graph = graph;
    this.bounds = bounds;
    this.setup = setup;
    this.lemmaBytes = lemmaBytes;
  }

  void run(Limits limits) {
    if (BitGraph.fits(graph) && setup.format() != 2) {
      int before = bounds.upper();
      search = new SuffixSearch(graph, bounds, setup.format() == 1 ? setup.scratch() : null);
      try {
        nodes += search.run(limits, lemmaBytes);
      } finally {
        provenLoss = bounds.upper() < before ? graph.items() - bounds.upper() : provenLoss;
      }
    }
  }

  int provenLoss() {
    return provenLoss;
  }

  double shareDone() {
    return 0;
  }

  long nodes() {
    return nodes;
  }

  Map<String, ?> counters() {
    return Map.of("nodes", nodes);
  }

  @Override
  public void writeTo(Writer out, DoubleConsumer share) throws IOException {
    if (search != null) {
      search.writeProof(out);
    }
  }

  @Override
  public long size() {
    return nodes;
  }

  void close() {
    if (search != null) {
      search.close();
    }
  }
}
