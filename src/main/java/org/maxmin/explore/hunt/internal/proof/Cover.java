package org.maxmin.explore.hunt.internal.proof;

import java.util.List;

/** The cubes that a target is split into; each is a list of literals that are assumed together. */
public record Cover(List<List<Integer>> cubes) {
  /** The one cube that assumes nothing. */
  static final Cover WHOLE = new Cover(List.of(List.of()));

  /** No split goes deeper, and the check's own stack must hold it. */
  private static final int LONGEST_CUBE = 1000;

  public Cover {
    cubes = cubes.stream().map(List::copyOf).toList();
  }

  /** Whether the cubes are all the paths of a decision tree, so that each assignment is in one. */
  boolean isComplete() {
    return covers(cubes, 0);
  }

  /** The cubes agree before this depth. */
  private static boolean covers(List<List<Integer>> cubes, int depth) {
    if (cubes.isEmpty() || depth > LONGEST_CUBE) {
      return false;
    }
    if (cubes.stream().anyMatch(cube -> cube.size() == depth)) {
      return true;
    }
    int decision = cubes.get(0).get(depth);
    return decision != -decision
        && covers(cubes.stream().filter(cube -> cube.get(depth) == decision).toList(), depth + 1)
        && covers(cubes.stream().filter(cube -> cube.get(depth) == -decision).toList(), depth + 1);
  }
}
