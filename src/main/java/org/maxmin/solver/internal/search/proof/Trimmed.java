package org.maxmin.solver.internal.search.proof;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/** The logged steps that the conclusion rests on, numbered anew from 1. */
final class Trimmed {
  /** Receives each step, its premises renumbered. */
  interface Visitor {
    void visit(Step step) throws IOException;
  }

  private static final double SHARE_OF_MARKING = 0.15;

  private final Blocks blocks;
  private final ByteBuffer newest;
  private final Step step;
  private final int steps;
  private final int conclusion;
  private final Map<Integer, int[]> automorphisms = new HashMap<>();

  /** One bit a logged step, and for each word of them how many needed steps come before it. */
  private final long[] needed;

  private final int[] neededBefore;

  Trimmed(Blocks blocks, ByteBuffer newest, Step step, int steps, int conclusion) {
    this.blocks = blocks;
    this.newest = newest;
    this.step = step;
    this.steps = steps;
    this.conclusion = conclusion;
    needed = new long[steps / Long.SIZE + 1];
    neededBefore = new int[needed.length];
  }

  /** Shows the needed steps in their order, and returns the conclusion's new number. */
  int forEach(Visitor visitor, DoubleConsumer shareDone) throws IOException {
    markNeeded(shareDone);
    int number = 0;
    for (int index = 0; number < conclusion; index++) {
      for (ByteBuffer block = block(index); block.hasRemaining(); ) {
        boolean wanted = isNeeded(++number);
        step.read(block, wanted);
        if (step.reason == Reason.AUTOMORPHISM) {
          automorphisms.put(number, Arrays.copyOf(step.numbers, step.count));
        } else if (wanted) {
          for (int i = 0; i < step.premises(); i++) {
            step.numbers[i] = renumbered(step.numbers[i]);
          }
          visitor.visit(step);
        }
      }
      shareDone.accept(
          Math.min(1, SHARE_OF_MARKING + (1 - SHARE_OF_MARKING) * number / conclusion));
    }
    return renumbered(conclusion);
  }

  /** The images under an automorphism that the step being shown names. */
  int[] automorphism(int number) {
    return Objects.requireNonNull(automorphisms.get(number));
  }

  private ByteBuffer block(int index) throws IOException {
    return index == blocks.count() ? newest.position(0) : blocks.read(index);
  }

  private void markNeeded(DoubleConsumer shareDone) throws IOException {
    needed[conclusion / Long.SIZE] |= 1L << conclusion;
    int number = steps;
    int[] starts = new int[1024];
    for (int index = blocks.count(); index >= 0; index--) {
      ByteBuffer block = block(index);
      int count = 0;
      for (; block.hasRemaining(); step.read(block, false)) {
        starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
        starts[count++] = block.position();
      }
      for (; count > 0; count--) {
        if (isNeeded(number--)) {
          step.read(block.position(starts[count - 1]), false);
          for (int i = 0; i < step.premises(); i++) {
            needed[step.numbers[i] / Long.SIZE] |= 1L << step.numbers[i];
          }
        }
      }
      shareDone.accept(SHARE_OF_MARKING * (steps - number) / steps);
    }
    for (int word = 1; word < needed.length; word++) {
      neededBefore[word] = neededBefore[word - 1] + Long.bitCount(needed[word - 1]);
    }
  }

  private boolean isNeeded(int number) {
    return (needed[number / Long.SIZE] >>> number & 1) != 0;
  }

  private int renumbered(int number) {
    int word = number / Long.SIZE;
    return neededBefore[word] + Long.bitCount(needed[word] & ((2L << number) - 1));
  }
}
