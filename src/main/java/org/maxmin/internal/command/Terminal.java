package org.maxmin.internal.command;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.BooleanSupplier;

/**
 * A command's surroundings.
 *
 * @param out results only
 * @param err progress and warnings
 * @param interactive whether a person is watching, so that a line may be redrawn
 * @param interrupted whether the user has asked to stop, or has closed the pipe for results
 */
public record Terminal(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    BooleanSupplier interrupted) {

  public void warn(String message) {
    err.println("maxmin: warning: " + message);
  }
}
