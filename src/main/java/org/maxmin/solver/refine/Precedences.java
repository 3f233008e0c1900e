package org.maxmin.solver.refine;

/** Precedences between items that no proposed order may have all at once: one clause. */
final class Precedences {
  private final int[] pairs;

  /** Takes over an array in which an earlier item and its later item alternate. */
  Precedences(int... pairs) {
    this.pairs = pairs;
  }

  int size() {
    return pairs.length / 2;
  }

  int earlier(int index) {
    return pairs[2 * index];
  }

  int later(int index) {
    return pairs[2 * index + 1];
  }
}
