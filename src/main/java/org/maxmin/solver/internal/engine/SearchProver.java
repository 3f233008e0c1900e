package org.maxmin.solver.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.WorstCase;
import org.maxmin.adversary.internal.Glance;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.internal.OrderSearch;
import org.maxmin.internal.run.Threads;
import org.maxmin.solver.internal.parts.Packing;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.solver.internal.search.Search;

/**
 * The suffix search as an engine. Where that alone may not do, it takes turns with the search of
 * pieces and with local search.
 */
public final class SearchProver implements Prover {
  /** Up to here the search of a whole part is over before pieces could help. */
  private static final int MOST_ITEMS_WITHOUT_PIECES = 24;

  private static final int LOSS_THAT_PIECES_SELDOM_REACH = 4;
  private static final Duration SLOW = Duration.ofSeconds(3);
  private static final int LEMMA_SHARE_OF_PIECES = 8;

  /** Pieces that lose so many are ahead of what the search of the whole part can prove. */
  private static final int LOSS_BEYOND_THE_WHOLE = 10;

  /** That search then gets turns shorter by this factor, as each of its steps is dear. */
  private static final int COST_OF_A_LARGE_LOSS = 8;

  private static final long STEPS_PER_LOOK = 2_000;

  @Override
  public int mostItems() {
    return 2_000;
  }

  @Override
  public boolean keepsProofs() {
    return true;
  }

  @Override
  public WorstCase worstCase(Graph graph, Order order, Limits limits) {
    Starver adversary = new Starver(graph);
    adversary.loss(order.toArray(), limits);
    Play play = Glance.play(graph, order, adversary.serving());
    return new WorstCase(play, graph.items() - adversary.mostLoss());
  }

  @Override
  public void tighten(Part part, long effort, Run run) {
    int format = run.setup().format();
    boolean summable = format != 1 && part.graph().items() > MOST_ITEMS_WITHOUT_PIECES;
    // Format 2 proves even the bound of a maximum matching by pieces.
    boolean packs = format == 2 || (summable && isOpen(part, run));
    if (packs && part.pieces().isEmpty() && !run.resumes(part)) {
      run.activity().enter(Phase.PACKING);
      Packing.begin(part, new SplittableRandom(run.limits().seed()), run.limits());
    }
    try {
      if (isOpen(part, run) || run.resumes(part)) {
        boolean alone = !summable || (part.pieces().size() <= 1 && BitGraph.fits(part.graph()));
        search(part, alone, effort, run);
      }
    } finally {
      if (effort != ANY_EFFORT || format == Setup.NO_PROOFS) {
        run.retireWhole();
      }
    }
  }

  private static boolean isOpen(Part part, Run run) {
    return !part.bounds().settled() && !run.limits().reached();
  }

  private void search(Part part, boolean alone, long effort, Run run) {
    long forPieces = alone ? 0 : run.setup().lemmaBytes() / LEMMA_SHARE_OF_PIECES;
    Search whole =
        part.graph().items() > mostItems()
            ? null
            : run.openWhole(part, run.setup().lemmaBytes() - forPieces, effort == ANY_EFFORT);
    try {
      if (whole != null && alone) {
        searchWhole(whole, effort, run);
      } else if (isOpen(part, run)) {
        turns(part, whole, new PieceSearch(part, run, forPieces), run).play(effort);
      }
    } finally {
      // Also on a full heap, which the certificate will need.
      if (whole != null) {
        whole.retire();
      }
    }
  }

  private static Turns turns(Part part, @Nullable Search whole, PieceSearch pieces, Run run) {
    Turns turns = new Turns(part.bounds(), run.limits());
    BooleanSupplier piecesLead = () -> piecesLead(part);
    turns.add(looks -> pieces.work(isNearlySettledBy(whole, part) ? 0 : looks), piecesLead);
    // The search of the whole has local search of its own, which is enough within one word.
    if (!BitGraph.fits(part.graph())) {
      turns.add(localSearch(part, run), piecesLead);
    }
    if (whole != null) {
      turns.add(
          looks -> searchWhole(whole, piecesLead(part) ? looks / COST_OF_A_LARGE_LOSS : looks, run),
          () -> !piecesLead(part));
    }
    return turns;
  }

  /** A search that has come this close by itself is the likeliest to finish. */
  private static boolean isNearlySettledBy(@Nullable Search whole, Part part) {
    int loss = part.graph().items() - part.bounds().lower();
    return whole != null && whole.provenLoss() >= Math.max(loss - 1, LOSS_THAT_PIECES_SELDOM_REACH);
  }

  private static boolean piecesLead(Part part) {
    List<Piece> proof = part.proof();
    return proof.size() > 1
        && Piece.totalLoss(proof) >= LOSS_BEYOND_THE_WHOLE
        && !BitGraph.fits(part.graph());
  }

  private static LongConsumer localSearch(Part part, Run run) {
    OrderSearch[] walks = new OrderSearch[run.limits().threads()];
    return looks -> {
      run.activity().enter(Phase.LOCAL_SEARCH);
      Threads.all(
          run.limits(),
          (member, unused) -> {
            if (walks[member] == null) {
              Limits own = run.limits().withSeed(run.limits().seed() + member);
              walks[member] = new OrderSearch(part.graph(), part.bounds(), own);
            }
            walks[member].walk(looks * STEPS_PER_LOOK / walks.length);
          });
    };
  }

  private static void searchWhole(Search whole, long looks, Run run) {
    long start = System.nanoTime();
    boolean weak = run.setup().format() == 1;
    run.activity()
        .enter(
            Phase.SEARCH,
            () -> status(whole.shareDone(), weak && System.nanoTime() - start > SLOW.toNanos()));
    try {
      Effort.run(whole, run.limits(), looks);
    } finally {
      run.recordWhole();
    }
  }

  private static String status(double share, boolean slowInFormatOne) {
    StringJoiner status = new StringJoiner("; ");
    if (share >= 0.0001) {
      String format = share < 0.1 ? "%.2f%%" : "%.0f%%";
      status.add(
          String.format(
              Locale.ROOT,
              "next upper bound about " + format + " done",
              Math.min(99, 100 * share)));
    }
    if (slowInFormatOne) {
      status.add("--certificate-format 2 has stronger rules");
    }
    return status.toString();
  }
}
