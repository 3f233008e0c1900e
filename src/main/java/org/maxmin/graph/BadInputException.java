package org.maxmin.graph;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Something the user supplied cannot be used. The message is complete and fit to print. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  /** A fault at a line, counted from 1, of a file. */
  public BadInputException(String file, long line, String cause) {
    super(file + ":" + line + ": " + cause);
  }

  /** A file that the system would not read or write; {@code action} is "read" or "write". */
  public static BadInputException cannot(String action, Object file, IOException failure) {
    var exception = new BadInputException(file + ": cannot " + action + ": " + reason(failure));
    exception.initCause(failure);
    return exception;
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }
}
