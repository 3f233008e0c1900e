package org.maxmin.explore.hunt.internal.structured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A finite group with numbered elements; 0 is the identity. */
final class Group {
  private static final int CHAINS = 6;
  private static final int TRIES_IN_A_CHAIN = 10;

  /** For each element, its product with each generator on the right. */
  private final List<int[]> times;

  private Group(List<int[]> times) {
    this.times = times;
  }

  /** The group that the permutations generate, unless it has more than so many elements. */
  static Optional<Group> generatedBy(List<int[]> generators, int most) {
    List<int[]> elements = new ArrayList<>();
    elements.add(IntStream.range(0, generators.get(0).length).toArray());
    Map<String, Integer> numbers = new HashMap<>(Map.of(key(elements.get(0)), 0));
    List<int[]> times = new ArrayList<>();
    while (times.size() < elements.size() && elements.size() <= most) {
      int[] row = new int[generators.size()];
      for (int generator = 0; generator < row.length; generator++) {
        int[] product = product(elements.get(times.size()), generators.get(generator));
        row[generator] = numbers.computeIfAbsent(key(product), unused -> elements.size());
        if (row[generator] == elements.size()) {
          elements.add(product);
        }
      }
      times.add(row);
    }
    return elements.size() <= most ? Optional.of(new Group(times)) : Optional.empty();
  }

  static int[] product(int[] first, int[] second) {
    int[] both = new int[first.length];
    Arrays.setAll(both, point -> second[first[point]]);
    return both;
  }

  private static String key(int[] permutation) {
    return new String(permutation, 0, permutation.length);
  }

  int order() {
    return times.size();
  }

  /**
   * Some orbits of up to so many points, one list for each length. Every orbit of a group is the
   * set of cosets of a subgroup, and subgroups are grown here by one random element after another.
   */
  List<List<Orbit>> someOrbits(int most, SplittableRandom random) {
    Map<Integer, List<Orbit>> byLength = new TreeMap<>();
    List<int[]> partitions = new ArrayList<>(List.of(new int[order()]));
    int[] singles = IntStream.range(0, order()).toArray();
    partitions.add(singles);
    for (int chain = 0; chain < CHAINS; chain++) {
      int[] cosets = singles;
      for (int i = 0; i < TRIES_IN_A_CHAIN; i++) {
        int element = random.nextInt(order());
        int[] coarser = cosets[element] == 0 ? cosets : joinedBy(element, cosets);
        if (count(coarser) > 1 && count(coarser) < count(cosets)) {
          cosets = coarser;
          partitions.add(cosets);
        }
      }
    }
    for (int[] cosets : partitions) {
      int length = count(cosets);
      if (length <= most) {
        byLength.computeIfAbsent(length, unused -> new ArrayList<>()).add(orbit(cosets, length));
      }
    }
    return List.copyOf(byLength.values());
  }

  private static int count(int[] cosets) {
    return Arrays.stream(cosets).max().orElseThrow() + 1;
  }

  /** The number of each element's coset Hx, once this element has joined the subgroup H. */
  private int[] joinedBy(int element, int[] cosets) {
    int[] leader = IntStream.range(0, count(cosets)).toArray();
    // Elements are numbered as they were reached, so element·x is known when x has its turn.
    int[] shifted = new int[order()];
    shifted[0] = element;
    for (int x = 0; x < order(); x++) {
      int one = leaderOf(cosets[x], leader);
      int other = leaderOf(cosets[shifted[x]], leader);
      leader[Math.max(one, other)] = Math.min(one, other);
      for (int generator = 0; generator < times.get(x).length; generator++) {
        shifted[times.get(x)[generator]] = times.get(shifted[x])[generator];
      }
    }
    int[] number = new int[leader.length];
    for (int coset = 0, next = 0; coset < leader.length; coset++) {
      number[coset] = leader[coset] == coset ? next++ : number[leader[coset]];
    }
    return product(cosets, number);
  }

  private static int leaderOf(int coset, int[] leader) {
    int at = coset;
    for (; leader[at] != at; at = leader[at]) {
      leader[at] = leader[leader[at]];
    }
    return at;
  }

  private Orbit orbit(int[] cosets, int length) {
    int[][] moves = new int[times.get(0).length][length];
    for (int x = 0; x < order(); x++) {
      for (int generator = 0; generator < moves.length; generator++) {
        moves[generator][cosets[x]] = cosets[times.get(x)[generator]];
      }
    }
    return new Orbit(moves);
  }
}
