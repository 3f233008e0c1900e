package org.maxmin.explore.internal;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;

/** Folders for the results of long runs. */
public final class Folders {
  private Folders() {}

  /** Makes the folder if need be, and refuses now one that could not be written to later. */
  public static void prepare(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (FileAlreadyExistsException file) {
      throw new BadInputException(folder + ": cannot write: it is a file, not a folder");
    } catch (IOException failure) {
      throw BadInputException.cannot("write", folder, failure);
    }
    AtomicFile.requireWritable(folder.resolve("results"));
  }
}
