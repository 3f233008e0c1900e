package org.maxmin.graph;

/** Checks that a graph would be small enough to read back. Sizes are doubles, which cannot wrap. */
final class FamilySize {
  private static final int MOST_EDGES = 10_000_000;
  private static final int MOST_VERTICES = 1_000_000;

  private FamilySize() {}

  static void require(String name, double largerSide, double edges) {
    if (edges > MOST_EDGES) {
      throw new BadInputException(name + " would have more than " + MOST_EDGES + " edges");
    }
    if (largerSide > MOST_VERTICES) {
      throw new BadInputException(
          name + " would have more than " + MOST_VERTICES + " vertices on a side");
    }
  }

  static void atLeast(int least, int value, String what) {
    if (value < least) {
      throw new BadInputException(what + " must be at least " + least + ", not " + value);
    }
  }

  static void between(int least, long most, int value, String what) {
    if (value < least || value > most) {
      throw new BadInputException(
          what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
