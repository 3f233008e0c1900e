package org.maxmin.solver.internal.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.proof.Blocks;
import org.maxmin.solver.internal.search.proof.Line;
import org.maxmin.solver.internal.search.proof.ProofLog;
import org.maxmin.solver.internal.search.proof.ProofWriter;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/** The search engine at work on one graph: its turns, its proof and its checkpoint. */
public final class Search implements AutoCloseable {
  private static final long NANOS_BETWEEN_SAVES = TimeUnit.SECONDS.toNanos(15);
  private static final int MOST_ITEMS_FOR_FEW_TABLES = 24;

  private final @Nullable ProofLog proof;
  private final Rounds rounds;
  private final boolean saves;
  private volatile long lastSave = System.nanoTime();

  /**
   * A search that will tighten these bounds, at once by what its checkpoint has proven.
   *
   * @throws BadInputException if the checkpoint is damaged or of another graph; it is not changed
   */
  public Search(Graph graph, Bounds bounds, Settings settings) {
    SetGraph sets = SetGraph.of(graph);
    int tables = graph.items() <= MOST_ITEMS_FOR_FEW_TABLES ? 16 : 256;
    LemmaStore lemmas = new LemmaStore(sets, tables, settings.lemmaBytes());
    Path checkpoint = settings.checkpoint();
    boolean spellsOut = settings.format() == 1;
    saves = checkpoint != null;
    if (checkpoint != null) {
      proof =
          new ProofLog(sets, Blocks.checkpoint(checkpoint, subject(graph, spellsOut)), spellsOut);
      try {
        proof.replay(lemmas);
      } catch (IOException failure) {
        proof.close();
        throw BadInputException.cannot("read", checkpoint, failure);
      }
      bounds.lowerUpper(graph.items() - proof.loss());
    } else {
      boolean wanted = settings.format() != Settings.NO_PROOF;
      proof = wanted ? new ProofLog(sets, Blocks.scratch(settings.scratch()), spellsOut) : null;
    }
    rounds = new Rounds(graph, sets, bounds, settings.rules(), lemmas, proof);
  }

  /** Goes on until the bounds meet or a limit is reached. */
  public void run(Limits limits) {
    try {
      rounds.play(saves ? limits.withStop(this::saveIfDue) : limits);
    } finally {
      save();
    }
  }

  /** The largest loss that this search has proven, whatever else the bounds know. */
  public int provenLoss() {
    return rounds.provenLoss();
  }

  /** Writes the certificate lines behind {@link #provenLoss}, in the format of the settings. */
  public void writeProof(Writer out, DoubleConsumer shareDone) throws IOException {
    if (rounds.kinds.provenLoss() == provenLoss()) {
      rounds.kinds.write(new Line(out));
    } else if (proof != null) {
      ProofWriter.write(proof, out, shareDone);
    }
  }

  /** An estimate of how much is done of proving the next loss. Any thread may ask. */
  public double shareDone() {
    return rounds.shareDone();
  }

  public long nodes() {
    return rounds.nodes();
  }

  /** The work so far, in matchings or their equivalent. Local search gets its share on top. */
  public long work() {
    return rounds.work();
  }

  /** The counters by name: numbers, and lists of numbers. */
  public Map<String, Object> stats() {
    return rounds.stats();
  }

  /** Frees the lemmas of a search that will not run again. Its proof can still be written. */
  public void retire() {
    rounds.retire();
  }

  @Override
  public void close() {
    retire();
    if (proof != null) {
      proof.close();
    }
  }

  private boolean saveIfDue() {
    if (System.nanoTime() - lastSave > NANOS_BETWEEN_SAVES) {
      save();
    }
    return false;
  }

  private void save() {
    lastSave = System.nanoTime();
    try {
      if (saves && proof != null) {
        proof.save();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String subject(Graph graph, boolean spellsOut) {
    long hash = graph.items();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      hash = Arrays.stream(graph.itemsOf(buyer)).asLongStream().reduce(~hash, Search::mix);
    }
    return "graph " + Long.toHexString(hash) + " for format " + (spellsOut ? 1 : 2);
  }

  private static long mix(long hash, long item) {
    return Sets.scramble(hash + item + 1);
  }
}
