package org.maxmin.certificate.internal.refutation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;

/** Remembers, for all threads, some of the cases for which targets exist. */
final class KnownTargets {
  private volatile AtomicReferenceArray<long[]> slots = new AtomicReferenceArray<>(1 << 6);

  /** Makes room for the cases of so many steps, within a small share of the heap. */
  void expect(long cases, int wordsEach) {
    long most = Runtime.getRuntime().maxMemory() / 8 / (Long.BYTES * (wordsEach + 3L));
    if (cases > slots.length() && 16L * slots.length() <= Math.min(most, 1 << 22)) {
      slots = new AtomicReferenceArray<>(16 * slots.length());
    }
  }

  /** The sets must be all that the search depends on. */
  boolean test(List<long[]> question, BooleanSupplier search) {
    long[] key = new long[0];
    for (long[] set : question) {
      key = Arrays.copyOf(key, key.length + set.length);
      System.arraycopy(set, 0, key, key.length - set.length, set.length);
    }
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
