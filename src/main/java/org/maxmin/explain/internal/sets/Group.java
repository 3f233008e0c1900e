package org.maxmin.explain.internal.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.maxmin.graph.Automorphisms;
import org.maxmin.graph.Graph;

/** Symmetries of a graph of up to 64 items, as the renamings of items that generate them. */
public final class Group {
  private final int items;
  private final List<int[]> generators;

  /** Sims's filter: keeps one renaming for each first item moved and its image, and loses none. */
  private Group(int items, List<int[]> renamings) {
    this.items = items;
    Map<Integer, int[]> kept = new LinkedHashMap<>();
    for (int[] given : renamings) {
      int[] renaming = given;
      for (int item = 0; item < items; item++) {
        if (renaming[item] != item) {
          int[] alike = kept.putIfAbsent(item * items + renaming[item], renaming);
          if (alike == null) {
            break;
          }
          renaming = undone(renaming, alike);
        }
      }
    }
    generators = List.copyOf(kept.values());
  }

  /** Each of these was checked edge by edge. Missing some only makes for more cases. */
  public static Group of(Graph graph) {
    return new Group(
        graph.items(),
        Automorphisms.of(graph).chain().stream()
            .flatMap(level -> level.moves().stream())
            .map(move -> IntStream.range(0, graph.items()).map(move::item).toArray())
            .toList());
  }

  /** The symmetries that keep the sequence within each of these kinds, which hold all twins. */
  public Group keepingSequence(List<int[]> kinds) {
    List<int[]> renamings = new ArrayList<>();
    for (int[] generator : generators) {
      int[] renaming = generator.clone();
      for (int[] kind : kinds) {
        int[] images = Arrays.stream(kind).map(item -> generator[item]).sorted().toArray();
        for (int i = 0; i < kind.length; i++) {
          renaming[kind[i]] = images[i];
        }
      }
      renamings.add(renaming);
    }
    return new Group(items, renamings);
  }

  /** The symmetries that fix the item, by Schreier's lemma. */
  public Group fixing(int item) {
    int[][] leadingTo = new int[items][];
    leadingTo[item] = IntStream.range(0, items).toArray();
    List<Integer> reached = new ArrayList<>(List.of(item));
    List<int[]> fixing = new ArrayList<>();
    for (int head = 0; head < reached.size(); head++) {
      for (int[] generator : generators) {
        int[] renaming =
            Arrays.stream(leadingTo[reached.get(head)]).map(v -> generator[v]).toArray();
        if (leadingTo[renaming[item]] == null) {
          leadingTo[renaming[item]] = renaming;
          reached.add(renaming[item]);
        } else {
          fixing.add(undone(renaming, leadingTo[renaming[item]]));
        }
      }
    }
    return new Group(items, fixing);
  }

  /** The orbits of the items, by their lowest members. */
  public List<Long> orbits() {
    List<Long> orbits = new ArrayList<>();
    long seen = 0;
    for (int item = 0; item < items; item++) {
      if ((seen >>> item & 1) == 0) {
        long orbit = images(1L << item).stream().reduce(0L, (some, more) -> some | more);
        orbits.add(orbit);
        seen |= orbit;
      }
    }
    return orbits;
  }

  /** All that the symmetries make of a set. */
  public Set<Long> images(long set) {
    Set<Long> images = new HashSet<>(Set.of(set));
    List<Long> queue = new ArrayList<>(images);
    for (int head = 0; head < queue.size(); head++) {
      for (int[] generator : generators) {
        long image = 0;
        for (long rest = queue.get(head); rest != 0; rest &= rest - 1) {
          image |= 1L << generator[Long.numberOfTrailingZeros(rest)];
        }
        if (images.add(image)) {
          queue.add(image);
        }
      }
    }
    return images;
  }

  /** The first renaming, followed by the inverse of the second. */
  private static int[] undone(int[] first, int[] second) {
    int[] inverse = new int[second.length];
    for (int item = 0; item < second.length; item++) {
      inverse[second[item]] = item;
    }
    int[] both = new int[first.length];
    Arrays.setAll(both, item -> inverse[first[item]]);
    return both;
  }
}
