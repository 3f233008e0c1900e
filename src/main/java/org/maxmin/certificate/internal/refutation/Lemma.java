package org.maxmin.certificate.internal.refutation;

import org.jspecify.annotations.Nullable;

/** The claim of one step: against every order of the items, one of the threats succeeds. */
final class Lemma {
  final int step;
  final long[] items;
  final long[][] waiting;
  final int[] need;

  /** The step before it about the same items. */
  final @Nullable Lemma older;

  Lemma(int step, long[] items, long[][] waiting, int[] need, @Nullable Lemma older) {
    this.step = step;
    this.items = items;
    this.waiting = waiting;
    this.need = need;
    this.older = older;
  }
}
