package org.maxmin.solver.suffix;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Lemmas by their items, shared by all threads, within a memory cap. A full store forgets the
 * lemmas that were cheapest to prove, so it costs time and nothing else.
 */
final class LemmaStore {
  private static final int FIRST_WORDS = 128;
  private static final int MOST_WORDS = 1 << 30;

  private final AtomicReferenceArray<Shard> shards;
  private final Object[] locks;
  private final int mostWords;

  /** More shards (a power of two) make threads wait less, and growing need less spare memory. */
  LemmaStore(int shardCount, long bytes) {
    long words = bytes / Shard.BYTES_PER_WORD / shardCount;
    mostWords = (int) Math.max(FIRST_WORDS, Math.min(words, MOST_WORDS));
    shards = new AtomicReferenceArray<>(shardCount);
    locks = new Object[shardCount];
    for (int i = 0; i < shardCount; i++) {
      shards.set(i, new Shard(FIRST_WORDS));
      locks[i] = new Object();
    }
  }

  Shard shardOf(long items) {
    return shards.get(indexOf(items));
  }

  /** Keeps a lemma whose proof took so much work. */
  void add(Lemma lemma, long work) {
    int worth = Long.SIZE - Long.numberOfLeadingZeros(work);
    int index = indexOf(lemma.items);
    synchronized (locks[index]) {
      Shard shard = shards.get(index);
      if (!shard.add(lemma, worth)) {
        int capacity = (int) Math.min(2L * shard.capacity(), mostWords);
        Shard roomier = shard.copy(capacity, capacity / 4 * 3);
        roomier.add(lemma, worth);
        shards.set(index, roomier);
      }
    }
  }

  /** Forgets everything. No other thread may be using the store. */
  void clear() {
    for (int i = 0; i < shards.length(); i++) {
      if (shards.get(i).capacity() > FIRST_WORDS) {
        shards.set(i, new Shard(FIRST_WORDS));
      }
      shards.get(i).clear();
    }
  }

  private int indexOf(long items) {
    return (int) (Shard.hash(items) >>> 48) & (locks.length - 1);
  }
}
