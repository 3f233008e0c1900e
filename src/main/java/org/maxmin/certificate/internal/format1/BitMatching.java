package org.maxmin.certificate.internal.format1;

import static java.lang.Long.numberOfTrailingZeros;

/** A matching by augmenting paths, in which each buyer has her own set of allowed items. */
final class BitMatching {
  private final long[] itemsOf;
  private final long[] allowed;
  private final byte[] holder = new byte[64];
  private final byte[] held = new byte[64];
  private long served;
  private long taken;
  private long tried;

  BitMatching(long[] itemsOf) {
    this.itemsOf = itemsOf;
    this.allowed = new long[itemsOf.length];
  }

  /**
   * Gives each of these buyers, served before or not, an item she wants among {@code items}. Other
   * served buyers may move within what they were allowed. On failure some of these stay unserved.
   */
  boolean serve(long buyers, long items) {
    dismiss(buyers);
    for (long rest = buyers; rest != 0; rest &= rest - 1) {
      int buyer = numberOfTrailingZeros(rest);
      allowed[buyer] = itemsOf[buyer] & items;
      tried = 0;
      if (!augment(buyer)) {
        return false;
      }
      served |= 1L << buyer;
    }
    return true;
  }

  void dismiss(long buyers) {
    for (long rest = buyers & served; rest != 0; rest &= rest - 1) {
      taken &= ~(1L << held[numberOfTrailingZeros(rest)]);
    }
    served &= ~buyers;
  }

  private boolean augment(int buyer) {
    long free = allowed[buyer] & ~taken;
    long untried = free != 0 ? free : allowed[buyer] & ~tried;
    tried |= untried;
    for (; untried != 0; untried &= untried - 1) {
      int item = numberOfTrailingZeros(untried);
      if (free != 0 || augment(holder[item])) {
        taken |= 1L << item;
        holder[item] = (byte) buyer;
        held[buyer] = (byte) item;
        return true;
      }
    }
    return false;
  }
}
