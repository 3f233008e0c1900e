package org.maxmin.solver.internal.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.solver.internal.parts.Refutation;
import org.maxmin.solver.internal.search.Search;
import org.maxmin.solver.internal.store.Checkpoint;
import org.maxmin.solver.internal.store.Spool;

/**
 * What lasts while one engine goes through the parts of a graph. Only one search of a whole part is
 * open at a time; its proof goes to the spool when the next begins, and otherwise straight into the
 * certificate.
 */
public final class Run implements AutoCloseable {
  private record Open(Part part, Search search) {}

  /** The proof of a search that is still open. */
  private record Live(Search search) implements Refutation {
    @Override
    public void writeTo(Writer out, DoubleConsumer share) throws IOException {
      search.writeProof(out, share);
    }

    /** Not known before it is written, but the one search that is left open is the longest. */
    @Override
    public long size() {
      return 1L << 40;
    }
  }

  private final Setup setup;
  private final Stats stats;
  private final Activity activity;
  private final Spool spool;
  private final AtomicLong nodes = new AtomicLong();
  private @Nullable Open open;

  public Run(Setup setup, Stats stats, Activity activity) {
    this.setup = setup;
    this.stats = stats;
    this.activity = activity;
    Checkpoint checkpoint = setup.checkpoint();
    spool = checkpoint == null ? Spool.temporary(setup.scratch()) : checkpoint.spool();
  }

  public Limits limits() {
    return setup.limits();
  }

  /** Search nodes, or rounds of refinement. */
  public long nodes() {
    return nodes.get() + (open == null ? 0 : open.search().nodes());
  }

  Setup setup() {
    return setup;
  }

  public Activity activity() {
    return activity;
  }

  void countNodes(long more) {
    nodes.addAndGet(more);
  }

  /** Whether the checkpoint holds lemmas of some part, before which all are settled. */
  public boolean resumesSearch() {
    return setup.checkpoint() != null && setup.checkpoint().hasSearch();
  }

  /** Whether it holds lemmas of this part. */
  boolean resumes(Part part) {
    return setup.checkpoint() != null && setup.checkpoint().hasSearch(part);
  }

  /** Opens the search of a whole part; a lasting one keeps its lemmas in the checkpoint. */
  Search openWhole(Part part, long lemmaBytes, boolean lasting) {
    retireWhole();
    try {
      Checkpoint checkpoint = lasting ? setup.checkpoint() : null;
      Path folder = checkpoint == null ? null : checkpoint.searchFolder(part);
      open =
          new Open(
              part, new Search(part.graph(), part.bounds(), setup.forSearch(lemmaBytes, folder)));
      recordWhole();
      return open.search();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Tells the part what the open search has proven by now. */
  void recordWhole() {
    if (open != null) {
      open.part().refute(open.search().provenLoss(), new Live(open.search()));
    }
  }

  /** Moves the proof of the open search, if it is wanted, to the spool, and frees its lemmas. */
  void retireWhole() {
    if (open != null) {
      Piece whole = open.part().whole();
      if (whole != null && whole.refutation() instanceof Live) {
        open.part().refute(whole.loss(), keep(open.search(), activity.timed(Phase.SAVING)));
      }
      closeWhole();
    }
  }

  Search openPiece(Graph piece, Bounds bounds, long lemmaBytes) {
    return new Search(piece, bounds, setup.forSearch(lemmaBytes, null));
  }

  /** The search's proof in a form that outlives it, or null if no proofs are kept. */
  @Nullable Refutation keep(Search search, DoubleConsumer share) {
    return setup.format() == Setup.NO_PROOFS ? null : spool.keep(new Live(search), share);
  }

  /** Closes a search, and adds its counters to the run's. */
  void release(Search search) {
    countNodes(search.nodes());
    stats.add(search.stats());
    search.close();
  }

  private void closeWhole() {
    Open closing = open;
    open = null;
    if (closing != null) {
      release(closing.search());
    }
  }

  @Override
  public void close() {
    closeWhole();
    if (setup.checkpoint() == null) {
      spool.close();
    }
  }
}
