package org.maxmin.explore.census;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;
import org.maxmin.io.Graph6;

/**
 * A graph that a census reports.
 *
 * @param size the size of a maximum matching
 * @param buyers how many of the first vertices of {@code graph6} are buyers
 * @param name where it was read; genbg's graphs have none
 */
public record Example(int size, int value, int buyers, String graph6, @Nullable String name) {
  /** The first examples in this order are kept, whichever thread or shard met them. */
  static final Comparator<Example> ORDER =
      Comparator.comparingInt(Example::size)
          .thenComparingInt(Example::value)
          .thenComparingInt(Example::buyers)
          .thenComparing(Example::graph6)
          .thenComparing(example -> Objects.toString(example.name, ""));

  public Example {
    Objects.requireNonNull(graph6);
  }

  public Graph graph() {
    return Graph6.decode(graph6, buyers).withName(name == null ? graph6 : name);
  }
}
