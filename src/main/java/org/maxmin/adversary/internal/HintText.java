package org.maxmin.adversary.internal;

import java.util.stream.IntStream;

/** The hints of the pass under way, and of the best pass so far: the one with the most joins. */
final class HintText {
  /** Keeps the hints within the heap, and their check within about a minute. */
  private static final long MOST_CHARACTERS =
      Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 16);

  private final StringBuilder cases = new StringBuilder();
  private StringBuilder pass = new StringBuilder();
  private StringBuilder best = new StringBuilder();
  private int joins;
  private int mostJoins;
  private boolean overflowed;

  StringBuilder freshCases() {
    cases.setLength(0);
    return cases;
  }

  /** Whether the cases under way have outgrown the room that is left. */
  boolean full() {
    boolean full = pass.length() + cases.length() > MOST_CHARACTERS;
    overflowed |= full;
    return full;
  }

  /** Whether more patience would be in vain. */
  boolean overflowed() {
    return overflowed;
  }

  /** The cases just written show that the groups of these items cannot all meet their caps. */
  void join(IntStream items) {
    pass.append("join");
    items.forEach(item -> pass.append(' ').append(item));
    pass.append("\ntry").append(cases).append('\n');
    joins++;
  }

  void endPass() {
    if (joins > mostJoins) {
      mostJoins = joins;
      best = pass;
    }
    joins = 0;
    pass = new StringBuilder();
  }

  CharSequence best() {
    return best;
  }
}
