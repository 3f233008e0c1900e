package org.maxmin.solver.suffix;

import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.maxmin.solver.suffix.ProofLog.Step;

/** Writes the steps that one conclusion rests on as certificate lines, and drops all others. */
final class ProofWriter {
  private static final int BUFFER_CHARS = 1 << 14;

  private final ProofLog log;
  private final @Nullable Symmetry symmetry;
  private final Writer out;
  private final Step step = new Step();
  private final Map<Integer, Integer> listedMoves = new HashMap<>();
  private final char[] text = new char[BUFFER_CHARS];
  private int length;

  /** One bit a logged step, and for each word of them how many needed steps come before it. */
  private final long[] needed;

  private final int[] neededBefore;

  ProofWriter(ProofLog log, @Nullable Symmetry symmetry, Writer out) {
    this.log = log;
    this.symmetry = symmetry;
    this.out = out;
    needed = new long[log.steps() / Long.SIZE + 1];
    neededBefore = new int[needed.length];
  }

  void write(int conclusion) throws IOException {
    markNeeded(conclusion);
    int number = 0;
    for (int index = 0; index < log.blocks() && number < conclusion; index++) {
      for (ByteBuffer block = log.block(index); block.hasRemaining(); ) {
        step.readFrom(block);
        if (isNeeded(++number)) {
          writeStep();
        }
      }
    }
    word("conclude");
    decimal(renumbered(conclusion));
    word("\n");
    out.write(text, 0, length);
  }

  private void markNeeded(int conclusion) throws IOException {
    needed[conclusion / Long.SIZE] |= 1L << conclusion;
    int number = log.steps();
    int[] starts = new int[1024];
    for (int index = log.blocks() - 1; index >= 0; index--) {
      ByteBuffer block = log.block(index);
      int count = 0;
      for (; block.hasRemaining(); step.readFrom(block)) {
        starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
        starts[count++] = block.position();
      }
      for (; count > 0; count--) {
        if (isNeeded(number--)) {
          step.readFrom(block.position(starts[count - 1]));
          for (int i = 0; i < step.premises(); i++) {
            needed[step.numbers[i] / Long.SIZE] |= 1L << step.numbers[i];
          }
        }
      }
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

  private void writeStep() throws IOException {
    for (int i = step.premises(); i < step.count; i++) {
      step.numbers[i] = listed(step.numbers[i]);
    }
    switch (step.reason) {
      case CASES -> claim("cases");
      case SKIP -> claim("skip");
      case TARGETS -> {
        claim("targets");
        hex(' ', step.targets);
      }
      case IMAGE -> word("image");
    }
    for (int i = 0; i < step.count; i++) {
      decimal(i < step.premises() ? renumbered(step.numbers[i]) : step.numbers[i]);
    }
    word("\n");
  }

  /** The certificate's number for a move, which is listed before its first use. */
  private int listed(int move) throws IOException {
    if (symmetry != null && !listedMoves.containsKey(move)) {
      word("automorphism");
      for (byte item : symmetry.move(move).items) {
        decimal(item);
      }
      for (byte buyer : symmetry.move(move).buyers) {
        decimal(buyer);
      }
      word("\n");
    }
    return listedMoves.computeIfAbsent(move, unlisted -> listedMoves.size() + 1);
  }

  private void claim(String rule) throws IOException {
    word(rule);
    hex(' ', step.lemma.items);
    for (int i = 0; i < step.lemma.size; i++) {
      hex(i == 0 ? ' ' : ',', step.lemma.buyers[i]);
      number('/', step.lemma.need[i]);
    }
  }

  private void word(String word) throws IOException {
    makeRoom();
    word.getChars(0, word.length(), text, length);
    length += word.length();
  }

  private void hex(char before, long set) throws IOException {
    makeRoom();
    text[length++] = before;
    for (int shift = (63 - Long.numberOfLeadingZeros(set | 1)) & ~3; shift >= 0; shift -= 4) {
      text[length++] = "0123456789abcdef".charAt((int) (set >>> shift) & 15);
    }
  }

  private void decimal(int value) throws IOException {
    number(' ', value);
  }

  private void number(char before, int value) throws IOException {
    makeRoom();
    text[length++] = before;
    for (int rest = value; rest >= 10; rest /= 10) {
      length++;
    }
    int at = length++;
    int rest = value;
    do {
      text[at--] = (char) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
  }

  private void makeRoom() throws IOException {
    if (length > text.length - 32) {
      out.write(text, 0, length);
      length = 0;
    }
  }
}
