package org.maxmin.solver;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;

/**
 * What went wrong with the machine during one solve, kept until its result has been put together.
 */
final class Mishaps {
  private final String proofPlace;

  boolean outOfMemory;

  /** Why the certificate or the checkpoint could not be written. */
  @Nullable BadInputException unsaved;

  Mishaps(Settings settings) {
    proofPlace =
        String.valueOf(settings.checkpoint == null ? settings.certificate : settings.checkpoint);
  }

  void cannotWrite(IOException cause) {
    unsaved = BadInputException.cannot("write", proofPlace, cause);
  }

  /** Does the writing, and keeps its failure for later. */
  void whileSaving(Runnable writing) {
    try {
      writing.run();
    } catch (BadInputException refusal) {
      unsaved = refusal;
    }
  }
}
