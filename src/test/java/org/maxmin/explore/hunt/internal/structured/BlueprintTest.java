package org.maxmin.explore.hunt.internal.structured;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.maxmin.explore.internal.CanonicalForm;
import org.maxmin.explore.internal.Structure;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Families;

class BlueprintTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void theOrbitsOfTheAlternatingGroupOnFivePointsHaveTheIndicesOfItsSubgroups() {
    List<int[]> generators = List.of(new int[] {1, 2, 3, 4, 0}, new int[] {1, 2, 0, 3, 4});
    assertThat(Group.generatedBy(generators, 59)).isEmpty();
    Group group = Group.generatedBy(generators, 60).orElseThrow();
    List<Integer> lengths = new ArrayList<>();
    for (int round = 0; round < 20; round++) {
      group.someOrbits(64, random).forEach(alike -> lengths.add(alike.get(0).length()));
    }
    assertThat(lengths).containsOnly(1, 5, 6, 10, 12, 15, 20, 30, 60);
  }

  @Test
  void drawsHaveTheSizeAndDegreeAskedForAndIncludeTheDesarguesGraph() {
    List<String> forms = new ArrayList<>();
    for (int round = 0; round < 60; round++) {
      Blueprint blueprint = new Blueprint(RandomGroups.draw(random, 12), 12, random);
      for (int draw = 0; draw < 30; draw++) {
        blueprint.irregular(11).ifPresent(graph -> assertThat(graph.buyers()).isEqualTo(11));
        BitGraph graph = blueprint.regular(3, size -> size == 10, 10).orElse(null);
        if (graph != null) {
          assertThat(graph.items()).isEqualTo(10);
          assertThat(Structure.commonDegree(graph)).isEqualTo(3);
          forms.add(new CanonicalForm(graph).graph().toString());
        }
      }
    }
    assertThat(forms)
        .contains(new CanonicalForm(BitGraph.of(Families.inclusion(5, 2, 3))).graph().toString());
  }
}
