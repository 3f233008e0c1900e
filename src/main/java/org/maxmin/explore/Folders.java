package org.maxmin.explore;

import java.nio.file.Path;

/**
 * Folders for the results of long runs.
 *
 * @deprecated no part of the API; a census or hunt prepares its own folder
 */
@Deprecated
public final class Folders {
  private Folders() {}

  public static void prepare(Path folder) {
    org.maxmin.explore.internal.Folders.prepare(folder);
  }
}
