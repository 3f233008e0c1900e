package org.maxmin.solver;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;

/**
 * Solves the game exactly. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Solution solution = Solver.using(Engine.AUTO).solve(GraphReader.read(path));
 * }</pre>
 */
public final class Solver {
  final Engine engine;
  final Limits limits;
  final @Nullable Path certificate;
  final boolean crossCheck;
  final long lemmaBytes;
  final Progress progress;

  private Solver(
      Engine engine,
      Limits limits,
      @Nullable Path certificate,
      boolean crossCheck,
      long lemmaBytes,
      Progress progress) {
    this.engine = engine;
    this.limits = limits;
    this.certificate = certificate;
    this.crossCheck = crossCheck;
    this.lemmaBytes = lemmaBytes;
    this.progress = progress;
  }

  /** A solver with {@link Limits#none}, whose lemmas may take up to half the heap. */
  public static Solver using(Engine engine) {
    long spare = Math.max(0, Runtime.getRuntime().maxMemory() - (24L << 20));
    return new Solver(engine, Limits.none(), null, false, spare / 2, new Progress());
  }

  public Solver withLimits(Limits newLimits) {
    return new Solver(engine, newLimits, certificate, crossCheck, lemmaBytes, progress);
  }

  /** Also writes a proof of the bounds, gzipped if the name ends in {@code .gz}. */
  public Solver withCertificate(Path file) {
    return new Solver(engine, limits, file, crossCheck, lemmaBytes, progress);
  }

  /** Also runs the other engines, each from scratch, and compares. */
  public Solver withCrossCheck() {
    return new Solver(engine, limits, certificate, true, lemmaBytes, progress);
  }

  /** Caps the search's lemmas. Less memory costs time and changes no value. */
  public Solver withLemmaMemory(long bytes) {
    return new Solver(engine, limits, certificate, crossCheck, bytes, progress);
  }

  public Solver withProgress(Progress window) {
    return new Solver(engine, limits, certificate, crossCheck, lemmaBytes, window);
  }

  /**
   * The value of the graph or, if a limit is reached first, true bounds on it.
   *
   * @throws org.maxmin.graph.BadInputException if the graph has no edge, a component is too large
   *     for a search that was asked for, or the certificate's folder is unusable
   * @throws UnsavedCertificateException with the solution, if writing the certificate fails later
   * @throws org.maxmin.game.CheckFailedException if two independent results disagree
   */
  public Solution solve(Graph graph) {
    return new Solve(graph, this).run();
  }
}
