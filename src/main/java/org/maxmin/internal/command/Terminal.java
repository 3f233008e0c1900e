package org.maxmin.internal.command;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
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

  /** The name of the passing file that stands for an output named {@code -}. */
  public static final String STANDARD_OUTPUT = "maxmin-standard-output";

  /** A file to write, as the user named it. */
  public static Path asTyped(Path file) {
    return file.endsWith(STANDARD_OUTPUT) ? Path.of("-") : file;
  }

  public void warn(String message) {
    err.println("maxmin: warning: " + message);
  }
}
