package org.maxmin.solver.internal.search.lemma;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Lemmas by their items, shared by all threads, within a memory cap. A full store forgets the
 * lemmas that were cheapest to prove, so it costs time and nothing else.
 */
public final class LemmaStore {
  private static final int FIRST_WORDS = 128;
  private static final int MOST_WORDS = 1 << 30;

  private final SetGraph graph;
  private final AtomicReferenceArray<LemmaTable> tables;
  private final Object[] locks;
  private final int mostWords;

  /** More tables (a power of two) make threads wait less, and growing need less spare memory. */
  public LemmaStore(SetGraph graph, int tableCount, long bytes) {
    this.graph = graph;
    long words = bytes / LemmaTable.BYTES_PER_WORD / tableCount;
    mostWords = (int) Math.max(FIRST_WORDS, Math.min(words, MOST_WORDS));
    tables = new AtomicReferenceArray<>(tableCount);
    locks = new Object[tableCount];
    for (int i = 0; i < tableCount; i++) {
      tables.set(i, firstTable());
      locks[i] = new Object();
    }
  }

  /** The table for items with this {@link Sets#hash}. */
  public LemmaTable tableOf(long hash) {
    return tables.getAcquire(indexOf(hash));
  }

  /** Keeps a lemma whose proof took so much work. */
  public void add(Lemma lemma, long work) {
    int worth = Long.SIZE - Long.numberOfLeadingZeros(work);
    long hash = Sets.hash(lemma.items);
    int index = indexOf(hash);
    synchronized (locks[index]) {
      LemmaTable table = tables.get(index);
      if (!table.add(lemma, hash, worth)) {
        int capacity = (int) Math.min(2L * table.capacity(), mostWords);
        LemmaTable roomier = table.copy(capacity, capacity / 4 * 3);
        roomier.add(lemma, hash, worth);
        tables.set(index, roomier);
      }
    }
  }

  /** Forgets everything. No other thread may be using the store. */
  public void clear() {
    for (int i = 0; i < tables.length(); i++) {
      if (tables.get(i).capacity() > FIRST_WORDS) {
        tables.set(i, firstTable());
      }
      tables.get(i).clear();
    }
  }

  public long bytes() {
    long words = 0;
    for (int i = 0; i < tables.length(); i++) {
      words += tables.get(i).capacity();
    }
    return words * LemmaTable.BYTES_PER_WORD;
  }

  private LemmaTable firstTable() {
    return new LemmaTable(FIRST_WORDS, graph.newItemSet().length, graph.newBuyerSet().length);
  }

  private int indexOf(long hash) {
    return (int) (hash >>> 48) & (locks.length - 1);
  }
}
