package org.maxmin.solver.suffix;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.search.Search;
import org.maxmin.solver.internal.search.Settings;

/**
 * The search engine for one graph, with proofs in format 1.
 *
 * @deprecated an internal; use {@code Solver}
 */
@Deprecated
public final class SuffixSearch implements AutoCloseable {
  private final Graph graph;
  private final Bounds bounds;
  private final @Nullable Path scratchFolder;
  private @Nullable Search search;

  /**
   * A search that will tighten these bounds.
   *
   * @param scratchFolder where a long proof may wait to be written, or null to keep no proof
   */
  public SuffixSearch(Graph graph, Bounds bounds, @Nullable Path scratchFolder) {
    this.graph = graph;
    this.bounds = bounds;
    this.scratchFolder = scratchFolder;
  }

  /** Runs once, until the bounds meet or a limit is reached; returns the nodes visited. */
  public long run(Limits limits, long lemmaBytes) {
    Settings settings =
        scratchFolder == null
            ? Settings.plain(lemmaBytes)
            : new Settings(lemmaBytes, 1, scratchFolder, null, Set.of());
    search = search == null ? new Search(graph, bounds, settings) : search;
    try {
      search.run(limits);
    } finally {
      search.retire();
    }
    return search.nodes();
  }

  /** Writes the certificate lines that prove the upper bound, if the search has lowered it. */
  public void writeProof(Writer out) throws IOException {
    if (search != null) {
      search.writeProof(out, share -> {});
    }
  }

  @Override
  public void close() {
    if (search != null) {
      search.close();
    }
  }
}
