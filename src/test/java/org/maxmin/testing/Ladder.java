package org.maxmin.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.maxmin.graph.Graph;
import org.maxmin.io.GraphReader;

/** One row of the index of benchmark graphs. */
public record Ladder(String file, int lower, int upper) {
  public static List<Ladder> upToTier(int most) {
    try {
      return Files.readAllLines(Path.of("instances/values.tsv")).stream()
          .skip(1)
          .map(line -> line.split("\t"))
          .filter(row -> Integer.parseInt(row[1]) <= most)
          .map(row -> new Ladder(row[0], Integer.parseInt(row[4]), Integer.parseInt(row[5])))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static Graph read(String name) {
    return GraphReader.read(Path.of("instances", name + ".mtx"));
  }

  public Graph graph() {
    return GraphReader.read(Path.of("instances", file));
  }
}
