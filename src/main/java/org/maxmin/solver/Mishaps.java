package org.maxmin.solver;

import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;

/**
 * What went wrong with the machine during one solve, kept until its result has been put together.
 */
final class Mishaps {
  boolean outOfMemory;

  /** Why the certificate could not be written. */
  @Nullable BadInputException unsaved;
}
