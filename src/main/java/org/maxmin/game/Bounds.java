package org.maxmin.game;

/**
 * What is proven so far about the value of one graph, shared by all who work on it: an order that
 * sells at least {@link #lower} items whatever the arrivals, and that no order guarantees more than
 * {@link #upper}. Safe for several threads.
 */
public final class Bounds {
  private Order order;
  private volatile int lower;
  private volatile int upper;

  public Bounds(Order order, int lower, int upper) {
    this.order = order;
    this.lower = lower;
    this.upper = upper;
    requireConsistent();
  }

  /** Records that this order is proven to sell at least so many; keeps the better order. */
  public synchronized void raiseLower(Order proven, int sold) {
    if (sold > lower) {
      order = proven;
      lower = sold;
      requireConsistent();
    }
  }

  /** Records that no order guarantees more than so many. */
  public synchronized void lowerUpper(int sold) {
    if (sold < upper) {
      upper = sold;
      requireConsistent();
    }
  }

  public synchronized Order order() {
    return order;
  }

  public int lower() {
    return lower;
  }

  public int upper() {
    return upper;
  }

  /** Whether the bounds have met, so that the order is optimal. */
  public boolean settled() {
    return lower == upper;
  }

  private void requireConsistent() {
    if (lower > upper) {
      throw new CheckFailedException(
          "the order " + order + " is said to sell " + lower + ", above the bound " + upper);
    }
  }
}
