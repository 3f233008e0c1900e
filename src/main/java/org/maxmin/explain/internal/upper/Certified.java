package org.maxmin.explain.internal.upper;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.internal.run.Threads;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.solver.internal.parts.Piece.Reason;
import org.maxmin.solver.internal.parts.Subgraph;

/** The last resort for an upper bound: the solver's certificate, once the checker accepts it. */
final class Certified {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
  private static final Map<String, Reason> REASONS =
      Map.of("targets", Reason.TARGETS, "surplus", Reason.SURPLUS, "piece", Reason.SEARCH);

  private Certified() {}

  static Argument explain(Names names, int sold, @Nullable Path certificate, Limits limits) {
    Optional<Claim> claim = certificate == null ? Optional.empty() : verified(certificate, limits);
    if (certificate == null || claim.isEmpty()) {
      return Argument.of(
          sold,
          "The search has proven this, but %s. solve --certificate writes a proof for verify.",
          certificate == null
              ? "its proof could not be saved"
              : "the run was stopped before its proof was shortened or checked");
    }
    try {
      if (!BitGraph.fits(names.graph())) {
        return byPieces(names, claim.get(), pieces(names.graph(), certificate));
      }
      try (Steps steps = new Steps(certificate)) {
        return new Argument(claim.get().upper(), steps.lemmas(), new Claims(names, steps).tell());
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("read", certificate, failure);
    }
  }

  /**
   * The disjoint sets of format 2. Those that took a search count for the 1 that each must lose.
   */
  private static List<Piece> pieces(Graph graph, Path certificate) throws IOException {
    List<Piece> pieces = new ArrayList<>();
    try (BufferedReader in = Files.newBufferedReader(certificate, US_ASCII)) {
      boolean inFrame = false;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith("last ") || (line.startsWith("first ") && !line.equals("first 0"))) {
          // The solver has taken the part apart further, so its numbers are not ours.
          return List.of();
        }
        Reason reason = inFrame ? REASONS.get(line.split(" ", 2)[0]) : null;
        if (reason != null) {
          int[] items =
              Arrays.stream(line.split(" ", -1)).skip(1).mapToInt(Integer::parseInt).toArray();
          int surplus = items.length - new Subgraph(graph, items).graph().buyers();
          pieces.add(new Piece(reason, items, reason == Reason.SURPLUS ? surplus : 1, null));
        }
        inFrame =
            inFrame ? reason != Reason.SEARCH : line.startsWith("sells ") || line.equals("end");
      }
    }
    return pieces;
  }

  private static Argument byPieces(Names names, Claim claim, List<Piece> pieces) {
    List<Piece> searched = pieces.stream().filter(p -> p.reason() == Reason.SEARCH).toList();
    if (searched.isEmpty() && !pieces.isEmpty()) {
      return DisjointSets.tell(names, pieces);
    }
    List<Paragraph> text = new ArrayList<>();
    text.add(
        Paragraph.of(
            0,
            "The shortest strategy found is too long to read: %s steps, all checked (solve"
                + " --certificate writes them).",
            String.format(Locale.ROOT, "%,d", claim.steps())));
    int loss = names.graph().items() - claim.upper();
    if (pieces.size() > 1) {
      text.add(
          Paragraph.of(
              1,
              "It adds up the losses of %s disjoint sets of items, %s in all. Those that need cases"
                  + " on their last item begin with %s.",
              pieces.size(),
              loss,
              names.list("; ", searched.stream().map(piece -> sized(names, piece)).toList())));
    } else if (!searched.isEmpty()) {
      text.add(
          Paragraph.of(
              1,
              "It starves %s of the %s items %s, by cases on which of them comes last.",
              loss,
              searched.get(0).items().length,
              names.items(searched.get(0).items())));
    }
    return new Argument(claim.upper(), Integer.MAX_VALUE, text);
  }

  private static Phrase sized(Names names, Piece piece) {
    return Phrase.of("%s (%s items)", names.item(piece.items()[0]), piece.items().length);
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
