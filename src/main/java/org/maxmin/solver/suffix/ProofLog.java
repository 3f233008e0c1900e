package org.maxmin.solver.suffix;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every lemma with its reason, in the order proven and numbered from 1. It spills to a scratch file
 * in blocks, so a proof costs the search no memory and outlives what the lemma store forgets.
 */
final class ProofLog implements AutoCloseable {
  /** The rules of the certificate format. */
  enum Reason {
    CASES,
    SKIP,
    TARGETS,
    IMAGE
  }

  /** One step as read back. For an image, the numbers are its source and then the moves. */
  static final class Step {
    final Lemma lemma = new Lemma();
    final int[] numbers = new int[Long.SIZE + 1];
    Reason reason = Reason.CASES;
    int count;
    long targets;

    void readFrom(ByteBuffer block) {
      reason = REASONS.get(block.get());
      count = block.get();
      for (int i = 0; i < count; i++) {
        numbers[i] = block.getInt();
      }
      if (reason != Reason.IMAGE) {
        lemma.reset(block.getLong());
        for (int threats = block.getInt(); threats > 0; threats--) {
          lemma.add(block.getLong(), block.get());
        }
        targets = reason == Reason.TARGETS ? block.getLong() : 0;
      }
    }

    /** How many of the numbers are earlier steps. */
    int premises() {
      return reason == Reason.IMAGE ? 1 : count;
    }
  }

  private static final List<Reason> REASONS = List.of(Reason.values());
  private static final int FIRST_BLOCK_BYTES = 1 << 12;
  private static final int BLOCK_BYTES = 1 << 20;
  private static final int MOST_BYTES_BESIDE_THREATS = 320;
  private static final int BYTES_PER_THREAT = 9;

  private final Path folder;
  private final List<Long> blockStarts = new ArrayList<>(List.of(0L));
  private ByteBuffer open = buffer(FIRST_BLOCK_BYTES);
  private @Nullable FileChannel scratch;
  private int steps;

  ProofLog(Path folder) {
    this.folder = folder;
  }

  /** Logs a lemma proven from earlier steps or by its targets, and numbers it. */
  synchronized void add(Reason reason, Lemma lemma, int[] premises, int count, long targets) {
    begin(reason, count, lemma);
    for (int i = 0; i < count; i++) {
      open.putInt(premises[i]);
    }
    open.putLong(lemma.items).putInt(lemma.size);
    for (int i = 0; i < lemma.size; i++) {
      open.putLong(lemma.buyers[i]).put((byte) lemma.need[i]);
    }
    if (reason == Reason.TARGETS) {
      open.putLong(targets);
    }
  }

  /** Logs that the lemma was carried along a route, and numbers it anew. */
  synchronized void addImage(Lemma lemma, Symmetry.Route route) {
    int source = lemma.step;
    begin(Reason.IMAGE, route.length + 1, lemma);
    open.putInt(source);
    for (int i = 0; i < route.length; i++) {
      open.putInt(route.steps[i]);
    }
  }

  int steps() {
    return steps;
  }

  int blocks() {
    return blockStarts.size();
  }

  /** The steps of one block, ready to read. The search must have ended. */
  ByteBuffer block(int index) throws IOException {
    if (scratch == null || index == blocks() - 1) {
      return open.duplicate().order(open.order()).flip();
    }
    long start = blockStarts.get(index);
    ByteBuffer block = buffer((int) (blockStarts.get(index + 1) - start));
    while (block.hasRemaining()) {
      if (scratch.read(block, start + block.position()) < 0) {
        throw new EOFException("the scratch file of the proof is cut short");
      }
    }
    return block.flip();
  }

  @Override
  public void close() {
    try {
      if (scratch != null) {
        scratch.close();
      }
    } catch (IOException unneeded) {
      // The scratch file is being thrown away, so a write that fails only now loses nothing.
    }
  }

  private void begin(Reason reason, int count, Lemma lemma) {
    int room = MOST_BYTES_BESIDE_THREATS + BYTES_PER_THREAT * lemma.size;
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
      open = buffer(2 * open.capacity() + room).put(open.flip());
    }
    open.put((byte) REASONS.indexOf(reason)).put((byte) count);
    lemma.step = ++steps;
  }

  private void spill() throws IOException {
    if (scratch == null) {
      Path file = Files.createTempFile(folder, ".maxmin-", ".tmp");
      scratch = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
    }
    ByteBuffer full = open.duplicate().flip();
    while (full.hasRemaining()) {
      scratch.write(full);
    }
    blockStarts.add(scratch.position());
    open.clear();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
  }
}
