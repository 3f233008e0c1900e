package org.maxmin.game;

/** Two results that must agree do not, or a proof is wrong. The message holds the witness. */
public final class CheckFailedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public CheckFailedException(String message) {
    super(message);
  }
}
