package org.maxmin.solver.suffix;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/**
 * A fixed-size hash table of lemmas in flat arrays. One thread at a time adds; any may read, since
 * a record never changes once its bucket points to it.
 *
 * <p>A record is its items, then its step and the next record of its bucket, then two words a
 * threat: the buyers, and the need beside the lemma's size and worth.
 */
final class Shard {
  static final int NONE = 0;
  static final int BYTES_PER_WORD = Long.BYTES + Integer.BYTES / 2;
  private static final int FIRST_RECORD = 1;
  private static final int WORTH_SHIFT = 8;
  private static final int SIZE_SHIFT = 16;
  private static final VarHandle BUCKET = MethodHandles.arrayElementVarHandle(int[].class);

  private final long[] words;
  private final int[] buckets;
  private int end = FIRST_RECORD;

  Shard(int capacity) {
    words = new long[capacity];
    buckets = new int[capacity / 2];
  }

  static long hash(long items) {
    long mixed = items * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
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

  /** The newest record that shares a bucket with these items. */
  int head(long items) {
    return (int) BUCKET.getAcquire(buckets, bucket(items));
  }

  /** The first record about these items from this one on. */
  int seek(int from, long items) {
    int record = from;
    while (record != NONE && words[record] != items) {
      record = after(record);
    }
    return record;
  }

  int after(int record) {
    return (int) words[record + 1];
  }

  void read(int record, Lemma into) {
    into.reset(words[record]);
    into.step = (int) (words[record + 1] >>> Integer.SIZE);
    for (int at = record + 2; at < record + length(record); at += 2) {
      into.add(words[at], (int) words[at + 1] & 0xFF);
    }
  }

  /** Adds the lemma if there is room. */
  boolean add(Lemma lemma, int worth) {
    if (end + 2 + 2 * lemma.size > words.length) {
      return false;
    }
    words[end] = lemma.items;
    words[end + 1] = (long) lemma.step << Integer.SIZE;
    for (int i = 0; i < lemma.size; i++) {
      words[end + 2 + 2 * i] = lemma.buyers[i];
      words[end + 3 + 2 * i] =
          (long) lemma.size << SIZE_SHIFT | (long) worth << WORTH_SHIFT | lemma.need[i];
    }
    publish();
    return true;
  }

  /** A table of this capacity with the most valuable lemmas that fit in {@code room} words. */
  Shard copy(int capacity, int room) {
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
    Shard copy = new Shard(capacity);
    for (int record = FIRST_RECORD; record < end; record += length(record)) {
      if (worth(record) == least && excess > 0) {
        excess -= length(record);
      } else if (worth(record) >= least) {
        System.arraycopy(words, record, copy.words, copy.end, length(record));
        copy.publish();
      }
    }
    return copy;
  }

  private void publish() {
    int bucket = bucket(words[end]);
    words[end + 1] = (words[end + 1] & -1L << Integer.SIZE) | buckets[bucket];
    BUCKET.setRelease(buckets, bucket, end);
    end += length(end);
  }

  private int bucket(long items) {
    return (int) (((hash(items) >>> 16 & 0xFFFF_FFFFL) * buckets.length) >>> Integer.SIZE);
  }

  private int length(int record) {
    return 2 + 2 * (int) (words[record + 3] >>> SIZE_SHIFT);
  }

  private int worth(int record) {
    return (int) (words[record + 3] >>> WORTH_SHIFT) & 0xFF;
  }
}
