package org.maxmin.solver;

import org.maxmin.graph.BadInputException;

/** A certificate or checkpoint could not be written, as on a full disk. The result is not lost. */
public final class UnsavedCertificateException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final transient Solution solution;

  UnsavedCertificateException(BadInputException refusal, Solution solution) {
    super(String.valueOf(refusal.getMessage()));
    this.solution = solution;
    initCause(refusal);
  }

  /** The value or, if the disk filled up during the search, the bounds until then. */
  public Solution solution() {
    return solution;
  }
}
