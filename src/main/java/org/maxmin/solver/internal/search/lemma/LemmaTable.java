package org.maxmin.solver.internal.search.lemma;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * A fixed-size hash table of lemmas in flat arrays. One thread at a time adds; any may read, since
 * a record never changes once its bucket points to it.
 *
 * <p>A record is a word with its step and the next record of its bucket, then its items, then for
 * each threat a word with its need and the lemma's size and worth, and the waiting buyers.
 */
public final class LemmaTable {
  /** No record. */
  public static final int NONE = 0;

  static final int BYTES_PER_WORD = Long.BYTES + Integer.BYTES / 2;
  private static final int FIRST_RECORD = 1;
  private static final int WORTH_SHIFT = 24;
  private static final int SIZE_SHIFT = 32;
  private static final VarHandle BUCKET = MethodHandles.arrayElementVarHandle(int[].class);

  private final long[] words;
  private final int[] buckets;
  private final int headWords;
  private final int threatWords;
  private int end = FIRST_RECORD;

  LemmaTable(int capacity, int itemWords, int buyerWords) {
    words = new long[capacity];
    buckets = new int[capacity / 2];
    headWords = 1 + itemWords;
    threatWords = 1 + buyerWords;
  }

  int capacity() {
    return words.length;
  }

  void clear() {
    if (end != FIRST_RECORD) {
      Arrays.fill(buckets, NONE);
      end = FIRST_RECORD;
    }
  }

  /** The newest record in the bucket of items with this {@link Sets#hash}. */
  public int head(long hash) {
    return (int) BUCKET.getAcquire(buckets, bucket(hash));
  }

  /** Reads the start of a record, or of none, to have it in the cache. */
  public long touch(int record) {
    return words[record] + words[Math.min(record + headWords + 1, words.length - 1)];
  }

  /** The first record about these items from this one on. */
  public int seek(int from, long[] items) {
    int record = from;
    while (record != NONE && !isAbout(record, items)) {
      record = after(record);
    }
    return record;
  }

  private boolean isAbout(int record, long[] items) {
    long differing = words[record + 1] ^ items[0];
    for (int w = 1; w < items.length; w++) {
      differing |= words[record + 1 + w] ^ items[w];
    }
    return differing == 0;
  }

  public int after(int record) {
    return (int) words[record];
  }

  public int step(int record) {
    return (int) (words[record] >>> Integer.SIZE);
  }

  public int threats(int record) {
    return (int) (words[record + headWords] >>> SIZE_SHIFT);
  }

  public int need(int record, int threat) {
    return (int) words[record + headWords + threat * threatWords] & (1 << WORTH_SHIFT) - 1;
  }

  /** The work that the lemma's proof took, rounded up to a power of two. */
  public long work(int record) {
    return 1L << worth(record);
  }

  public void readWaiting(int record, int threat, long[] into) {
    read(record + headWords + threat * threatWords + 1, into);
  }

  /** Adds the lemma if there is room. */
  boolean add(Lemma lemma, long hash, int worth) {
    if (end + headWords + (long) threatWords * lemma.size > words.length) {
      return false;
    }
    words[end] = (long) lemma.step << Integer.SIZE;
    write(end + 1, lemma.items);
    for (int i = 0, at = end + headWords; i < lemma.size; i++, at += threatWords) {
      words[at] = (long) lemma.size << SIZE_SHIFT | (long) worth << WORTH_SHIFT | lemma.need[i];
      write(at + 1, lemma.waiting[i]);
    }
    publish(hash);
    return true;
  }

  /** A table of this capacity with the most valuable lemmas that fit in {@code room} words. */
  LemmaTable copy(int capacity, int room) {
    int[] wordsByWorth = new int[Long.SIZE + 1];
    for (int record = FIRST_RECORD; record < end; record += length(record)) {
      wordsByWorth[worth(record)] += length(record);
    }
    int least = Long.SIZE;
    int left = room;
    while (least > 0 && wordsByWorth[least] <= left) {
      left -= wordsByWorth[least--];
    }
    // Of the lemmas at the threshold, the oldest go.
    int excess = wordsByWorth[least] - left;
    LemmaTable copy = new LemmaTable(capacity, headWords - 1, threatWords - 1);
    long[] items = new long[headWords - 1];
    for (int record = FIRST_RECORD; record < end; record += length(record)) {
      if (worth(record) == least && excess > 0) {
        excess -= length(record);
      } else if (worth(record) >= least) {
        System.arraycopy(words, record, copy.words, copy.end, length(record));
        read(record + 1, items);
        copy.publish(Sets.hash(items));
      }
    }
    return copy;
  }

  private void read(int at, long[] into) {
    into[0] = words[at];
    for (int w = 1; w < into.length; w++) {
      into[w] = words[at + w];
    }
  }

  private void write(int at, long[] set) {
    words[at] = set[0];
    for (int w = 1; w < set.length; w++) {
      words[at + w] = set[w];
    }
  }

  private void publish(long hash) {
    int bucket = bucket(hash);
    words[end] = (words[end] & -1L << Integer.SIZE) | buckets[bucket];
    BUCKET.setRelease(buckets, bucket, end);
    end += length(end);
  }

  private int bucket(long hash) {
    return (int) (((hash >>> 16 & 0xFFFF_FFFFL) * buckets.length) >>> Integer.SIZE);
  }

  private int length(int record) {
    return headWords + threatWords * threats(record);
  }

  private int worth(int record) {
    return (int) (words[record + headWords] >>> WORTH_SHIFT) & 0xFF;
  }
}
