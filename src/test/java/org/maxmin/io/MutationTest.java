package org.maxmin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutations", 60);
  private static final List<String> PIECES =
      List.of(
          "\n",
          " ",
          "\t",
          ",",
          ";",
          ":",
          "\"",
          "'",
          "#",
          "%",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "<",
          ">",
          "=",
          "-",
          "\\",
          "&",
          "&#",
          "~",
          "0",
          "1",
          "\0",
          "\377",
          "99999999999999999999");

  @Test
  void aDamagedFileGivesAGraphOrOneLineThatNamesIt() {
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    int read = 0;
    for (Sample sample : Sample.all()) {
      for (int round = 0; round < ROUNDS; round++) {
        String damaged = mutate(new String(sample.text().getBytes(UTF_8), ISO_8859_1), random);
        Reading reading = readOrExplain(sample, damaged);
        if (reading.refusal().isEmpty()) {
          read++;
        } else {
          refused++;
          assertThat(reading.refusal())
              .as(damaged)
              .startsWith(sample.notes("file").stream().findFirst().orElse("file") + ":")
              .doesNotContain("\n", "Exception");
        }
      }
    }
    assertThat(Math.min(read, refused)).isGreaterThan(ROUNDS);
  }

  @Test
  void aDamagedGzipIsRefusedOrReadUnchanged() throws IOException {
    byte[] packed = CapsTest.gzip("ann: tea cake\nbob: tea\n".getBytes(UTF_8));
    for (int at = 2; at < packed.length; at++) {
      byte[] flipped = packed.clone();
      flipped[at] ^= 0x10;
      assertThat(Reading.of(flipped).outcome())
          .matches("ann:tea,cake bob:tea|.*gzip data is damaged.*");
      assertThat(Reading.of(Arrays.copyOf(packed, at)).refusal()).contains("cut short");
    }
  }

  private static Reading readOrExplain(Sample sample, String damaged) {
    try {
      return sample.read(damaged.getBytes(ISO_8859_1));
    } catch (RuntimeException crash) {
      throw new AssertionError("crashed with " + sample.notes("with") + " on:\n" + damaged, crash);
    }
  }

  private static String mutate(String original, SplittableRandom random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(1, random.nextBoolean() ? 3 : 20));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(6)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(from, piece);
        case 2 -> text.replace(from, to, piece);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 4 -> text.setCharAt(from, (char) random.nextInt(256));
        default -> text.setLength(from);
      }
    }
    return text.toString();
  }
}
