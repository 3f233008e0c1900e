package org.maxmin.certificate.internal.format1;

import java.util.Arrays;

/** The lemmas of one part, numbered from 1. Each is a set of items and a list of threats. */
final class Lemmas {
  private final Longs starts = new Longs();
  private final Longs data = new Longs();

  Lemmas() {
    starts.add(0);
  }

  /** Opens the next lemma; {@link #addThreat} fills it and {@link #close} ends it. */
  void open(long items) {
    data.add(items);
  }

  void addThreat(long buyers, int need) {
    data.add(buyers);
    data.add(need);
  }

  void close() {
    starts.add(data.size);
  }

  int count() {
    return (int) starts.size - 1;
  }

  long items(int lemma) {
    return data.get(starts.get(lemma - 1));
  }

  int threats(int lemma) {
    return (int) (starts.get(lemma) - starts.get(lemma - 1)) / 2;
  }

  long buyers(int lemma, int threat) {
    return data.get(starts.get(lemma - 1) + 1 + 2L * threat);
  }

  int need(int lemma, int threat) {
    return (int) data.get(starts.get(lemma - 1) + 2 + 2L * threat);
  }

  /** A list of longs in pages, so that growing never copies gigabytes. */
  private static final class Longs {
    private static final int PAGE = 1 << 13;

    // Other threads read the lemmas that are closed.
    private volatile long[][] pages = new long[1][];
    private long size;

    void add(long value) {
      int page = (int) (size / PAGE);
      if (size % PAGE == 0) {
        long[][] grown = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
        grown[page] = new long[PAGE];
        pages = grown;
      }
      pages[page][(int) (size++ % PAGE)] = value;
    }

    long get(long index) {
      return pages[(int) (index / PAGE)][(int) (index % PAGE)];
    }
  }
}
