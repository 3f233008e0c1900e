package org.maxmin.explain.internal.upper;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.maxmin.explain.internal.sets.Bits;

/**
 * The steps of a verified certificate of format 1 that has a single part. There may be millions, so
 * only their places in the file are kept.
 */
final class Steps implements Closeable {
  /** So many items starve while these buyers are served too. */
  record Threat(long buyers, int need) {}

  /** The lemma of a step about what is left without one item, perhaps renamed by a symmetry. */
  record Use(int item, int step, boolean renamed) {}

  /**
   * A step that is no image.
   *
   * @param among the items of which the proof looks at the last; 0 for a skip
   */
  record Lemma(long items, List<Threat> threats, long among, List<Use> uses) {}

  private final RandomAccessFile file;
  private final long[] steps;
  private final long[] automorphisms;
  private int lemmas;
  private int concluded;

  Steps(Path certificate) throws IOException {
    LongStream.Builder stepPlaces = LongStream.builder().add(-1);
    LongStream.Builder automorphismPlaces = LongStream.builder().add(-1);
    try (BufferedReader in = Files.newBufferedReader(certificate, US_ASCII)) {
      long place = 0;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        switch (line.substring(0, Math.max(0, line.indexOf(' ')))) {
          case "cases", "skip", "targets" -> {
            stepPlaces.add(place);
            lemmas++;
          }
          case "image" -> stepPlaces.add(place);
          case "automorphism" -> automorphismPlaces.add(place);
          case "conclude" -> concluded = Integer.parseInt(line.split(" ", -1)[1]);
          default -> {}
        }
        place += line.length() + 1;
      }
    }
    steps = stepPlaces.build().toArray();
    automorphisms = automorphismPlaces.build().toArray();
    file = new RandomAccessFile(certificate.toFile(), "r");
  }

  /** How many steps are no images. */
  int lemmas() {
    return lemmas;
  }

  int conclusion() throws IOException {
    return original(concluded);
  }

  Lemma lemma(int step) throws IOException {
    String[] words = words(steps[step]);
    long items = set(words[1]);
    List<Threat> threats = new ArrayList<>();
    for (String threat : words[2].split(",", -1)) {
      String[] halves = threat.split("/", -1);
      threats.add(new Threat(set(halves[0]), Integer.parseInt(halves[1])));
    }
    if (words[0].equals("targets")) {
      return new Lemma(items, threats, set(words[3]), List.of());
    }
    List<Use> uses = new ArrayList<>();
    for (int i = 3; i < words.length; i++) {
      int used = Integer.parseInt(words[i]);
      int item = Long.numberOfTrailingZeros(items & ~itemsOf(used));
      uses.add(new Use(item, original(used), original(used) != used));
    }
    return new Lemma(items, threats, words[0].equals("skip") ? 0 : items, uses);
  }

  private int original(int step) throws IOException {
    String[] words = words(steps[step]);
    return words[0].equals("image") ? original(Integer.parseInt(words[1])) : step;
  }

  private long itemsOf(int step) throws IOException {
    String[] words = words(steps[step]);
    if (!words[0].equals("image")) {
      return set(words[1]);
    }
    int[] items = Bits.members(itemsOf(Integer.parseInt(words[1])));
    for (int i = 2; i < words.length; i++) {
      String[] images = words(automorphisms[Integer.parseInt(words[i])]);
      items = Arrays.stream(items).map(item -> Integer.parseInt(images[1 + item])).toArray();
    }
    return Bits.of(items);
  }

  private String[] words(long place) throws IOException {
    file.seek(place);
    return file.readLine().strip().split(" +", -1);
  }

  private static long set(String hexadecimal) {
    return Long.parseUnsignedLong(hexadecimal, 16);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
