package org.maxmin.explain.internal.upper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;
import org.maxmin.solver.UnsavedCertificateException;

/**
 * A solution with its proof.
 *
 * @param certificate a temporary file that lasts until {@link #close}; null if none was written
 */
public record Solved(Solution solution, @Nullable Path certificate) implements AutoCloseable {
  /** Without room for the proof, the solution is still worth having. */
  public static Solved withProof(Solver solver, Graph graph, int format) {
    Path file;
    try {
      file = Files.createTempFile("maxmin", ".cert");
    } catch (IOException noScratch) {
      return new Solved(solver.solve(graph), null);
    }
    boolean kept = false;
    try {
      Solution solution = solver.withCertificate(file).withCertificateFormat(format).solve(graph);
      kept = true;
      return new Solved(solution, file);
    } catch (UnsavedCertificateException unsaved) {
      return new Solved(unsaved.solution(), null);
    } finally {
      if (!kept) {
        file.toFile().delete();
      }
    }
  }

  @Override
  public void close() {
    if (certificate != null) {
      certificate.toFile().delete();
    }
  }
}
