package org.maxmin.solver.internal.parts;

import java.io.IOException;
import java.io.Writer;
import java.util.function.DoubleConsumer;

/** The lines by which the search proves a loss, wherever they wait to be written. */
public interface Refutation {
  /** Writes them, and reports now and then which share of them is out. */
  void writeTo(Writer out, DoubleConsumer share) throws IOException;

  /** Roughly how many bytes they are. */
  long size();
}
