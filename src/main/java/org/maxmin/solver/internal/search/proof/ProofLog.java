package org.maxmin.solver.internal.search.proof;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmin.solver.internal.search.lemma.Lemma;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.lemma.Route;
import org.maxmin.solver.internal.search.sets.SetGraph;

/**
 * Lemmas with their reasons, in the order proven and numbered from 1. It goes to a file in blocks,
 * so a proof costs the search no memory, outlives what the lemma store forgets, and serves as the
 * checkpoint.
 */
public final class ProofLog implements AutoCloseable {
  private static final int FIRST_BLOCK_BYTES = 1 << 10;
  private static final int BLOCK_BYTES = 1 << 20;

  private final SetGraph graph;
  private final Blocks blocks;
  private final boolean spellsOut;
  private final Step step;

  /** The step of each move of the symmetry, and under negative keys of each swap, once used. */
  private final Map<Integer, Integer> loggedMoves = new HashMap<>();

  private ByteBuffer open = Blocks.buffer(FIRST_BLOCK_BYTES);
  private int steps;
  private int conclusion;
  private int loss;

  /**
   * A log that goes on from what the blocks hold, once that is {@link #replay}ed.
   *
   * @param spellsOut whether it holds the steps that a checker of format 2 finds by itself
   */
  public ProofLog(SetGraph graph, Blocks blocks, boolean spellsOut) {
    this.graph = graph;
    this.blocks = blocks;
    this.spellsOut = spellsOut;
    step = new Step(graph);
  }

  public boolean spellsOut() {
    return spellsOut;
  }

  /** The largest loss concluded so far. */
  public synchronized int loss() {
    return loss;
  }

  /** Puts the lemmas of an earlier run into the store, and takes up its conclusion. */
  public synchronized void replay(LemmaStore store) throws IOException {
    for (int index = 0; index < blocks.count(); index++) {
      for (ByteBuffer block = blocks.read(index); block.hasRemaining(); ) {
        step.read(block, true);
        step.lemma.step = ++steps;
        if (step.reason == Reason.CONCLUSION) {
          conclusion = step.numbers[0];
          loss = step.numbers[1];
        } else if (step.lemma.size > 0) {
          store.add(step.lemma, step.work);
        }
      }
    }
  }

  /** Logs a lemma proven from earlier steps, and numbers it. */
  public synchronized void add(Reason reason, Lemma lemma, int[] premises, int count, long work) {
    step.start(reason, work);
    for (int i = 0; i < count; i++) {
      step.addNumber(premises[i]);
    }
    lemma.step = append(lemma);
  }

  public synchronized void addTargets(Lemma lemma, long[] targets) {
    step.start(Reason.TARGETS, 1);
    step.setTargets(targets);
    lemma.step = append(lemma);
  }

  /** Logs that the lemma was carried along a route, and numbers it anew. */
  public synchronized void addImage(Lemma lemma, Route route, boolean toStandard, long work) {
    int[] numbers = new int[1 + route.length()];
    numbers[0] = lemma.step;
    for (int i = 0; i < route.length(); i++) {
      numbers[i + 1] =
          loggedMoves.computeIfAbsent(
              route.move(i, toStandard),
              move -> note(Reason.AUTOMORPHISM, route.symmetry().images(move)));
    }
    add(Reason.IMAGE, lemma, numbers, numbers.length, work);
  }

  /** Logs an earlier step with two twins exchanged, and returns the new number. */
  public synchronized int addSwap(int source, int item, int twin) {
    int swap =
        loggedMoves.computeIfAbsent(
            ~(item * graph.items() + twin), key -> note(Reason.AUTOMORPHISM, swap(item, twin)));
    return note(Reason.IMAGE, source, swap);
  }

  /** Notes that a step proves this loss for the whole graph, unless more is known. */
  public synchronized void conclude(int source, int forced) {
    if (forced > loss) {
      note(Reason.CONCLUSION, source, forced);
      conclusion = source;
      loss = forced;
    }
  }

  /** Makes everything so far last, if the blocks are a checkpoint. */
  public synchronized void save() throws IOException {
    if (blocks.areCheckpoint() && open.position() > 0) {
      spill();
    }
    blocks.commit();
  }

  /** The steps behind the conclusion. The search must not be running. */
  synchronized Trimmed trimmed() {
    return new Trimmed(
        blocks, open.duplicate().order(open.order()).flip(), new Step(graph), steps, conclusion);
  }

  @Override
  public void close() {
    blocks.close();
  }

  private int[] swap(int item, int twin) {
    int[] images =
        IntStream.concat(IntStream.range(0, graph.items()), IntStream.range(0, graph.buyers()))
            .toArray();
    images[item] = twin;
    images[twin] = item;
    return images;
  }

  private int note(Reason reason, int... numbers) {
    step.start(reason, 1);
    for (int number : numbers) {
      step.addNumber(number);
    }
    step.lemma.size = 0;
    return append(step.lemma);
  }

  private int append(Lemma lemma) {
    int room = step.mostBytes(lemma);
    try {
      if (steps == Integer.MAX_VALUE - 1) {
        throw new IOException("the proof has more than 2^31 steps");
      }
      if (open.remaining() < room && open.capacity() >= BLOCK_BYTES) {
        spill();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    if (open.remaining() < room) {
      open = Blocks.buffer(2 * open.capacity() + room).put(open.flip());
    }
    step.write(open, lemma);
    return ++steps;
  }

  private void spill() throws IOException {
    blocks.append(open.duplicate().flip());
    open.clear();
  }
}
