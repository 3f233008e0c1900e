package org.maxmin.explore.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.TestGraphs;

class CanonicalFormTest {
  /** nauty's genbg counts 317 classes, and each has 4!·4!/|group| labelled members. */
  @Test
  void allGraphsOfFourASideFallIntoTheKnownClasses() {
    Set<String> forms = new HashSet<>();
    long labelled = 0;
    for (long bits = 0; bits < 1 << 16; bits++) {
      long[] rows = {bits & 15, bits >> 4 & 15, bits >> 8 & 15, bits >> 12};
      if (rows[0] <= rows[1] && rows[1] <= rows[2] && rows[2] <= rows[3]) {
        CanonicalForm form = new CanonicalForm(new BitGraph(4, rows));
        labelled += forms.add(form.graph().toString()) ? 576 / form.groupOrder().intValue() : 0;
      }
    }
    assertThat(forms).hasSize(317);
    assertThat(labelled).isEqualTo(1 << 16);
  }

  @Test
  void renamingChangesNeitherTheFormNorTheGroup() {
    for (int seed = 0; seed < 150; seed++) {
      Graph graph =
          seed % 2 == 0
              ? Families.randomRegular(6 + seed % 17, 2 + seed % 3, seed)
              : Families.copies(TestGraphs.mixed(seed, 7), 1 + seed % 3);
      CanonicalForm form = form(graph);
      CanonicalForm renamed = form(TestGraphs.relabelled(graph, seed));
      assertThat(renamed.graph()).as("%s", graph).hasToString(form.graph().toString());
      assertThat(renamed.groupOrder()).isEqualTo(form.groupOrder());
    }
  }

  @Test
  void theFormIsARenamingOfTheGraph() {
    for (Graph graph : TestGraphs.mixedList(60, 5)) {
      BitGraph form = form(graph).graph();
      List<Long> rows = sortedRows(form, IntStream.range(0, form.items()).toArray());
      assertThat(BruteForce.permutations(graph.items()))
          .anyMatch(items -> sortedRows(BitGraph.of(graph), items).equals(rows));
    }
  }

  @Test
  void wellKnownGroupsHaveTheirOrders() {
    assertThat(form(Families.plane(2)).groupOrder()).isEqualTo(168);
    assertThat(form(Families.plane(4)).groupOrder()).isEqualTo(120_960);
    assertThat(form(Families.hypercube(5)).groupOrder()).isEqualTo(1920);
    assertThat(form(Families.inclusion(5, 1, 2)).groupOrder()).isEqualTo(120 * 32);
    assertThat(form(Families.copies(Families.cycle(3), 4)).groupOrder()).isEqualTo(1296 * 24);
  }

  private static CanonicalForm form(Graph graph) {
    return new CanonicalForm(BitGraph.of(graph));
  }

  private static List<Long> sortedRows(BitGraph graph, int[] newItem) {
    return IntStream.range(0, graph.buyers())
        .mapToObj(
            buyer ->
                IntStream.range(0, graph.items())
                    .mapToLong(item -> (graph.itemsOf(buyer) >>> item & 1) << newItem[item])
                    .sum())
        .sorted()
        .toList();
  }
}
