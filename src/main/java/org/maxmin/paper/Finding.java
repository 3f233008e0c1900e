package org.maxmin.paper;

import java.util.Locale;

/** What the computation behind a claim gave, in words, and whether that bears the claim out. */
public record Finding(String computed, Verdict verdict) {
  /** Whether the computation agrees with the claim. */
  public enum Verdict {
    HOLDS,
    FAILS,
    UNDECIDED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Finding of(boolean holds, String computed) {
    return new Finding(computed, holds ? Verdict.HOLDS : Verdict.FAILS);
  }
}
