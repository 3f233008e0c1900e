package org.maxmin.solver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.maxmin.graph.Families;
import org.maxmin.solver.internal.search.lemma.Lemma;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;
import org.maxmin.solver.internal.search.tree.Knowledge;

class EstimateTest {
  @Test
  void lemmasOfOneLossDoNotCountForTheNext() {
    SetGraph graph = SetGraph.of(Families.plane(4));
    LemmaStore lemmas = new LemmaStore(graph, 16, 1 << 20);
    for (int last = 0; last < graph.items(); last++) {
      long[] rest = graph.allItems().clone();
      Sets.remove(rest, last);
      Lemma lemma = new Lemma(graph);
      lemma.reset(rest);
      lemma.add(graph.newBuyerSet(), 4);
      lemma.add(graph.buyersOf(last), 3);
      lemmas.add(lemma, 1);
    }
    Estimate estimate = new Estimate(new Knowledge(graph, Set.of(), lemmas, null, null, null));
    assertThat(estimate.shareDone(4)).isEqualTo(1);
    assertThat(estimate.shareDone(5)).isZero();
  }
}
