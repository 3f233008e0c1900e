package org.maxmin.explore.census;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.maxmin.explore.internal.Stored;
import org.maxmin.graph.BadInputException;

/** A folder with one file for each finished shard. A file is either whole or absent. */
final class ShardFolder {
  static final Stored JSON = new Stored(1, "no shard; delete it to count it again");

  private ShardFolder() {}

  static void write(Path folder, Shard shard) {
    String name = "shard-" + shard.number() + "-of-" + shard.job().shards() + ".json";
    JSON.write(folder.resolve(name), shard);
  }

  /** The shard files of a folder, by name. A file stands for itself. */
  static List<Path> files(Path folder) {
    if (Files.isRegularFile(folder)) {
      return List.of(folder);
    }
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "shard-*.json")) {
      found.forEach(files::add);
    } catch (IOException failure) {
      throw BadInputException.cannot("read", folder, failure);
    }
    return files.stream().sorted().toList();
  }

  static Shard read(Path file) {
    return JSON.read(file, Shard.class);
  }
}
