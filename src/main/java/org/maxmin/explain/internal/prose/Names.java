package org.maxmin.explain.internal.prose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * Speaks of a graph's vertices by their labels.
 *
 * @param full whether nothing may be left out for its length
 */
public record Names(Graph graph, boolean full) {
  private static final int MOST_LISTED = 100;

  public Phrase item(int item) {
    return Phrase.label(graph.itemLabels().get(item));
  }

  public Phrase buyer(int buyer) {
    return Phrase.label(graph.buyerLabels().get(buyer));
  }

  public Phrase items(int... items) {
    return list(", ", Arrays.stream(items).mapToObj(this::item).toList());
  }

  public Phrase buyers(int... buyers) {
    return list(", ", Arrays.stream(buyers).mapToObj(this::buyer).toList());
  }

  /** Each served buyer with her item, as in "u1→v2 u3→v1". */
  public Phrase matching(int[] itemOf) {
    List<Phrase> pairs =
        IntStream.range(0, itemOf.length)
            .filter(buyer -> itemOf[buyer] != Matching.NONE)
            .mapToObj(buyer -> Phrase.of("%s→%s", buyer(buyer), item(itemOf[buyer])))
            .toList();
    return new Phrase(Phrase.join(" ", pairs).text(), Phrase.join(", ", pairs).tex());
  }

  /** A list, which says how much of it is left out if it is long. */
  public Phrase list(String separator, List<Phrase> entries) {
    if (full || entries.size() <= MOST_LISTED) {
      return Phrase.join(separator, entries);
    }
    List<Phrase> shown = new ArrayList<>(entries.subList(0, MOST_LISTED / 5));
    shown.add(Phrase.of("… (%s more; see --full)", entries.size() - shown.size()));
    return Phrase.join(separator, shown);
  }
}
