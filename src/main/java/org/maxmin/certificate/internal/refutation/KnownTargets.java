package org.maxmin.certificate.internal.refutation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;

/** Remembers, for all threads, some of the waiting buyers and pools for which targets exist. */
final class KnownTargets {
  private volatile AtomicReferenceArray<long[]> slots = new AtomicReferenceArray<>(1 << 6);

  /** Makes room for the cases of so many steps, within a small share of the heap. */
  void expect(long cases, int wordsEach) {
    long most = Runtime.getRuntime().maxMemory() / 8 / (Long.BYTES * (wordsEach + 3L));
    if (cases > slots.length() && 16L * slots.length() <= Math.min(most, 1 << 22)) {
      slots = new AtomicReferenceArray<>(16 * slots.length());
    }
  }

  boolean test(long[] waiting, long[] pool, BooleanSupplier search) {
    long[] key = Arrays.copyOf(waiting, waiting.length + pool.length);
    System.arraycopy(pool, 0, key, waiting.length, pool.length);
    AtomicReferenceArray<long[]> table = slots;
    int slot = new Bits.Key(key).hashCode() % table.length();
    if (Arrays.equals(key, table.get(slot))) {
      return true;
    }
    boolean exist = search.getAsBoolean();
    if (exist) {
      table.setRelease(slot, key);
    }
    return exist;
  }
}
