package org.maxmin.certificate.internal.hints;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some ranks, of which no more than the cap starve together. */
final class Group {
  /** Ascending. */
  final int[] ranks;

  final int cap;

  /** The sum of the yields of its parts; for a single rank, 1 while it is open. */
  private int offered;

  private @Nullable Group whole;

  Group(int rank) {
    ranks = new int[] {rank};
    cap = 1;
    offered = 1;
  }

  /** The group of these parts, whose cap is yet to be proven. */
  Group(List<Group> parts) {
    ranks = parts.stream().flatMapToInt(part -> Arrays.stream(part.ranks)).sorted().toArray();
    for (Group part : parts) {
      part.whole = this;
      offered += part.cap;
    }
    cap = offered - 1;
  }

  boolean isOpen() {
    return offered > 0;
  }

  boolean exceedsCap() {
    return offered > cap;
  }

  /** Changes the offer, and with it the yields of the groups around this one. */
  void change(int amount) {
    int change = amount;
    for (Group group = this; group != null && change != 0; group = group.whole) {
      int before = Math.min(group.cap, group.offered);
      group.offered += change;
      change = Math.min(group.cap, group.offered) - before;
    }
  }
}
