package org.maxmin.explore.hunt;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.internal.FullEngine;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.io.Format;
import org.maxmin.io.Graph6;
import org.maxmin.io.GraphWriter;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;

/** A graph that meets its goal, with bounds on its value that differ only after an interrupt. */
public record Find(
    Graph graph, int lower, int upper, @Nullable Path file, @Nullable Path certificate) {

  /** Saves the graph, if there is a folder, and only then solves it again for a certificate. */
  static Find confirm(BitGraph bits, Goal goal, @Nullable Path folder, Limits limits) {
    Graph graph = bits.toGraph(goal.target().fileName() + "-" + checksum(bits));
    Path file = null;
    Path certificate = null;
    if (folder != null) {
      file = folder.resolve(graph.name() + ".mtx");
      certificate = folder.resolve(graph.name() + ".cert");
      GraphWriter.write(graph, Format.MTX, file);
    }
    Solution solution =
        certificate == null
            ? Solver.using(Engine.SEARCH).withLimits(limits).solve(graph)
            : FullEngine.certify(graph, certificate, limits);
    if (solution.lower() >= goal.itemsToEscape()) {
      throw new CheckFailedException(
          Graph6.encode(graph) + " was taken for " + goal + ", but sells " + solution.lower());
    }
    int upper = Math.min(solution.upper(), goal.itemsToEscape() - 1);
    return new Find(graph, solution.lower(), upper, file, solution.optimal() ? certificate : null);
  }

  /** Keeps different finds from sharing a file. */
  private static String checksum(BitGraph graph) {
    CRC32 checksum = new CRC32();
    checksum.update(Graph6.encode(graph.toGraph("")).getBytes(US_ASCII));
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** The most that ρ can be; exactly ρ if the bounds meet. */
  public Fraction rhoAtMost() {
    return new Fraction(upper, graph.items());
  }
}
