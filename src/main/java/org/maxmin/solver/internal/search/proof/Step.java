package org.maxmin.solver.internal.search.proof;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.maxmin.solver.internal.search.lemma.Lemma;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/** A reusable holder for one entry of the proof log, and its form in bytes. */
final class Step {
  private static final List<Reason> REASONS = List.of(Reason.values());
  private static final int HEAD_BYTES = 12;

  final Lemma lemma;
  final long[] targets;
  Reason reason = Reason.CASES;

  /** The premises, and then whatever else the reason names. */
  int[] numbers = new int[8];

  int count;

  /** About how much work the lemma took. */
  long work;

  private final int itemBytes;
  private final int threatBytes;

  Step(SetGraph graph) {
    lemma = new Lemma(graph);
    targets = graph.newItemSet();
    itemBytes = Long.BYTES * targets.length;
    threatBytes = Short.BYTES + Long.BYTES * graph.newBuyerSet().length;
  }

  /** How many of the numbers are earlier steps. */
  int premises() {
    return reason == Reason.CASES || reason == Reason.SKIP ? count : reason == Reason.IMAGE ? 1 : 0;
  }

  void start(Reason why, long effort) {
    reason = why;
    work = effort;
    count = 0;
  }

  void addNumber(int number) {
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    numbers[count++] = number;
  }

  void setTargets(long[] items) {
    Sets.copy(targets, items);
  }

  int mostBytes(Lemma claim) {
    return HEAD_BYTES + Integer.BYTES * count + 2 * itemBytes + threatBytes * claim.size;
  }

  /** Writes this step with a lemma of the caller's, which spares copying it. */
  void write(ByteBuffer block, Lemma claim) {
    block.put((byte) REASONS.indexOf(reason)).put((byte) Long.numberOfLeadingZeros(work));
    block.putShort((short) count).putInt(claim.size);
    for (int i = 0; i < count; i++) {
      block.putInt(numbers[i]);
    }
    put(block, claim.items);
    for (int i = 0; i < claim.size; i++) {
      put(block.putShort((short) claim.need[i]), claim.waiting[i]);
    }
    if (reason == Reason.TARGETS) {
      put(block, targets);
    }
  }

  /** Reads the reason and the numbers, and passes over the lemma unless it is wanted. */
  void read(ByteBuffer block, boolean withLemma) {
    start(REASONS.get(block.get()), Long.MIN_VALUE >>> block.get());
    int numberCount = block.getShort();
    int threats = block.getInt();
    while (count < numberCount) {
      addNumber(block.getInt());
    }
    if (!withLemma) {
      int sets = reason == Reason.TARGETS ? 2 : 1;
      block.position(block.position() + sets * itemBytes + threats * threatBytes);
      return;
    }
    get(block, lemma.items);
    for (lemma.size = 0; lemma.size < threats; ) {
      get(block, lemma.add(block.getShort()));
    }
    if (reason == Reason.TARGETS) {
      get(block, targets);
    }
  }

  private static void put(ByteBuffer block, long[] set) {
    for (long word : set) {
      block.putLong(word);
    }
  }

  private static void get(ByteBuffer block, long[] set) {
    for (int w = 0; w < set.length; w++) {
      set[w] = block.getLong();
    }
  }
}
