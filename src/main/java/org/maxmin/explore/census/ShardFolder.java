package org.maxmin.explore.census;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;

/** A folder with one file for each finished shard. A file is either whole or absent. */
final class ShardFolder {
  private ShardFolder() {}

  static void write(Path folder, Shard shard) {
    String name = "shard-" + shard.number() + "-of-" + shard.job().shards() + ".json";
    AtomicFile.write(folder.resolve(name), out -> out.write(shard.toJson() + "\n"));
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
    try {
      return Shard.fromJson(file.toString(), new String(Files.readAllBytes(file), UTF_8));
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
  }
}
