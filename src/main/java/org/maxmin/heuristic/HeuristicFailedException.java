package org.maxmin.heuristic;

/** A heuristic gave no usable order. The message is the reason, fit to print. */
public final class HeuristicFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean unanswered;

  HeuristicFailedException(String reason) {
    this(reason, false);
  }

  HeuristicFailedException(String reason, boolean unanswered) {
    super(reason);
    this.unanswered = unanswered;
  }

  /** Whether it was still at work when its time ran out. */
  public boolean unanswered() {
    return unanswered;
  }
}
