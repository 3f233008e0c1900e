package org.maxmin.solver.internal.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.solver.internal.search.lemma.LemmaTable;
import org.maxmin.solver.internal.search.lemma.Standardiser;
import org.maxmin.solver.internal.search.lemma.Symmetry;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;
import org.maxmin.solver.internal.search.tree.Knowledge;
import org.maxmin.solver.internal.search.tree.Rule;

/**
 * Estimates how much of a refutation is done, by how soon random suffixes run into a lemma. The
 * place in the tree would mislead, since the first cases prove what the later ones reuse. Long
 * suffixes count most, as they are most of the work, but not alone, as their sets come up again
 * with other threats. It only reads the lemmas, so it can run beside the search.
 */
final class Estimate {
  private static final int SUFFIXES = 500;

  private final Knowledge shared;
  private final SetGraph graph;
  private final @Nullable Standardiser standardiser;
  private final int[] scratch;

  Estimate(Knowledge shared) {
    this.shared = shared;
    graph = shared.graph();
    Symmetry symmetry = shared.symmetry();
    standardiser = symmetry == null ? null : new Standardiser(graph, symmetry);
    scratch = new int[graph.items()];
  }

  double shareDone(int loss) {
    // The same suffixes each time, so that the share does not jitter.
    SplittableRandom random = new SplittableRandom(loss);
    double done = 0;
    for (int i = 0; i < SUFFIXES; i++) {
      done += shareRefuted(loss, random.split());
    }
    return done / SUFFIXES;
  }

  /** The share of the starts of one suffix that are refuted, each weighed by its length. */
  private double shareRefuted(int loss, SplittableRandom random) {
    boolean peels = shared.rules().contains(Rule.PEELING);
    long[] unplaced = graph.allItems().clone();
    if (peels) {
      graph.peelAll(unplaced, scratch);
    }
    for (int need = loss - 1; need >= 2 && !Sets.isEmpty(unplaced); need--) {
      int item = Sets.first(unplaced);
      for (int skipped = random.nextInt(Sets.size(unplaced)); skipped > 0; skipped--) {
        item = Sets.next(unplaced, item);
      }
      long[] twins = graph.twinsOf(item);
      for (int twin = item; twin != Sets.NONE; twin = Sets.next(twins, twin)) {
        item = Sets.has(unplaced, twin) ? twin : item;
      }
      Sets.remove(unplaced, item);
      if (peels) {
        graph.peel(unplaced, item, scratch);
      }
      if (hasLemma(
          standardiser == null ? unplaced : standardiser.standard(unplaced, scratch), need)) {
        int length = loss - need;
        return 1 - (length - 1.0) * length / ((loss - 2) * (loss - 1));
      }
    }
    return 0;
  }

  private boolean hasLemma(long[] items, int need) {
    long hash = Sets.hash(items);
    LemmaTable table = shared.lemmas().tableOf(hash);
    int newest = table.seek(table.head(hash), items);
    // A lemma of a smaller loss can have threats of this need too, where it starves fewer items.
    return newest != LemmaTable.NONE
        && IntStream.range(0, table.threats(newest)).allMatch(t -> table.need(newest, t) >= need);
  }
}
