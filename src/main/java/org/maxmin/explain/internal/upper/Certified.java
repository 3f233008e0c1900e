package org.maxmin.explain.internal.upper;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.maxmin.certificate.Checker;
import org.maxmin.certificate.Claim;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Threads;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;

/** The last resort for an upper bound: the solver's certificate, once the checker accepts it. */
final class Certified {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  /** A proof that takes longer than this to find is far too long to read. */
  private static final Duration TO_SPELL_OUT = Duration.ofSeconds(10);

  private Certified() {}

  /**
   * The proof in words, or its top level.
   *
   * @param certificate of format 2, unless it could not be written
   */
  static Argument explain(
      Names names, Solution solution, @Nullable Path certificate, Limits limits) {
    try {
      Optional<Argument> claims = spelledOut(names, solution, limits);
      if (claims.isPresent()) {
        return claims.get();
      }
      Optional<Claim> claim =
          certificate == null ? Optional.empty() : verified(certificate, limits);
      if (certificate != null && claim.isPresent()) {
        return new Outline(names, certificate).tell(claim.get(), solution.nodes());
      }
      return Argument.of(
          solution.upper(),
          "The search has proven this, but %s. solve --certificate writes a proof for verify.",
          certificate == null
              ? "its proof could not be saved"
              : "the run was stopped before its proof was shortened or checked");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Proves the bound again in format 1, which has weaker rules but lists every case. */
  private static Optional<Argument> spelledOut(Names names, Solution solution, Limits limits)
      throws IOException {
    if (!BitGraph.fits(names.graph())
        || !solution.optimal()
        || solution.seconds() > TO_SPELL_OUT.toSeconds()) {
      return Optional.empty();
    }
    Solver solver = Solver.using(Engine.SEARCH).withLimits(limits.withTimeLimit(TO_SPELL_OUT));
    try (Solved again = Solved.withProof(solver, names.graph(), 1)) {
      Path file = again.certificate();
      if (file == null || !again.solution().optimal()) {
        return Optional.empty();
      }
      Optional<Claim> claim = verified(file, limits);
      if (claim.isEmpty()) {
        return Optional.empty();
      }
      try (Steps steps = new Steps(file)) {
        List<Paragraph> text = new Claims(names, steps).tell();
        return Optional.of(new Argument(claim.get().upper(), steps.lemmas(), text));
      }
    }
  }

  /** The checker knows no limits, so it gets a thread that can be left behind. */
  private static Optional<Claim> verified(Path certificate, Limits limits) {
    if (limits.reached()) {
      return Optional.empty();
    }
    CompletableFuture<Claim> claim =
        CompletableFuture.supplyAsync(() -> Checker.verify(certificate), Threads::detach);
    while (!claim.isDone() && !limits.reached()) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    try {
      return claim.isDone() ? Optional.of(claim.join()) : Optional.empty();
    } catch (CompletionException failure) {
      Threads.rethrow(failure.getCause());
      throw failure;
    }
  }
}
