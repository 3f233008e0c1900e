package org.maxmin.graph;

import static org.maxmin.graph.FamilySize.atLeast;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Graphs made to order. A size counts the vertices of one side. Parameters that describe no graph,
 * or one of over ten million edges or a million vertices a side, are bad input and are refused
 * before anything is built.
 */
public final class Families {
  private Families() {}

  /** The cycle in which buyer i wants the items i and i + 1. Size 3 is the paper's hexagon. */
  public static Graph cycle(int size) {
    atLeast(2, size, "the size of a cycle");
    return circulant(size, 0, 1).withName("cycle-" + size);
  }

  /** Every buyer wants every item. */
  public static Graph complete(int buyers, int items) {
    atLeast(1, buyers, "the number of buyers");
    atLeast(1, items, "the number of items");
    String name = "complete-" + buyers + "x" + items;
    FamilySize.require(name, Math.max(buyers, items), (double) buyers * items);
    return Graph.of(name, buyers, items, (buyer, item) -> true);
  }

  /** Buyer i wants every item but i. */
  public static Graph crown(int size) {
    atLeast(2, size, "the size of a crown");
    String name = "crown-" + size;
    FamilySize.require(name, size, size * (size - 1.0));
    return Graph.of(name, size, size, (buyer, item) -> buyer != item);
  }

  /** The cube of this dimension; its corners with an even number of ones are the buyers. */
  public static Graph hypercube(int dimension) {
    atLeast(1, dimension, "the dimension");
    // The last bit of a corner follows from its side, so a vertex is numbered by the other bits.
    return square(
        "hypercube-" + dimension,
        Math.pow(2, dimension - 1),
        dimension,
        buyer -> IntStream.range(0, dimension).map(bit -> buyer ^ ((1 << bit) >> 1)));
  }

  /** The squares of a chess board, joined when adjacent. The buyers have a corner's colour. */
  public static Graph grid(int rows, int columns) {
    atLeast(1, rows, "the number of rows");
    atLeast(rows == 1 ? 2 : 1, columns, "the number of columns");
    String name = "grid-" + rows + "x" + columns;
    double area = (double) rows * columns;
    FamilySize.require(name, Math.ceil(area / 2), 2 * area - rows - columns);
    int squares = rows * columns;
    // Of the squares 2k and 2k + 1 in reading order, one is buyer k and the other item k.
    int[][] itemsOf = new int[(squares + 1) / 2][];
    for (int square = 0; square < squares; square++) {
      int column = square % columns;
      if ((square / columns + column) % 2 == 0) {
        int left = column > 0 ? square - 1 : -1;
        int right = column < columns - 1 ? square + 1 : -1;
        itemsOf[square / 2] =
            IntStream.of(square - columns, left, right, square + columns)
                .filter(next -> next >= 0 && next < squares)
                .map(next -> next / 2)
                .toArray();
      }
    }
    return Graph.of(name, squares / 2, itemsOf);
  }

  /**
   * The cubic graph with the LCF code [shifts]^repeats: a cycle whose vertex i has a chord to i +
   * shift. The vertices at even places are the buyers.
   */
  public static Graph lcf(int repeats, int... shifts) {
    atLeast(1, repeats, "the number of repeats");
    double length = (double) repeats * shifts.length;
    FamilySize.require("this LCF graph", length / 2, 1.5 * length);
    int vertices = repeats * shifts.length;
    if (vertices < 6 || vertices % 2 != 0) {
      throw new BadInputException(
          "a bipartite LCF graph has an even number of vertices, at least 6, not " + vertices);
    }
    for (int vertex = 0; vertex < shifts.length; vertex++) {
      requireChord(shifts, vertex, vertices);
    }
    return square(
        "lcf-" + vertices / 2,
        length / 2,
        3,
        buyer ->
            IntStream.of(-1, 1, shifts[2 * buyer % shifts.length])
                .map(shift -> Math.floorMod(2L * buyer + shift, vertices) / 2));
  }

  private static void requireChord(int[] shifts, int vertex, int vertices) {
    int step = Math.floorMod(shifts[vertex], vertices);
    int back = shifts[(vertex + step) % shifts.length];
    String shift = "the LCF shift " + shifts[vertex];
    if (step % 2 == 0) {
      throw new BadInputException(shift + " is even, so the graph is not bipartite");
    }
    if (step == 1 || step == vertices - 1) {
      throw new BadInputException(shift + " repeats an edge of the cycle");
    }
    if (Math.floorMod((long) step + back, vertices) != 0) {
      throw new BadInputException(shift + " leads to the shift " + back + ", which is no way back");
    }
  }

  /** Buyer i wants the items i + offset, modulo the size. */
  public static Graph circulant(int size, int... offsets) {
    atLeast(1, size, "the size");
    atLeast(1, offsets.length, "the number of offsets");
    int[] steps = Arrays.stream(offsets).map(k -> Math.floorMod(k, size)).distinct().toArray();
    if (steps.length < offsets.length) {
      throw new BadInputException("the offsets must differ modulo " + size);
    }
    return square(
        "circulant-" + size,
        size,
        steps.length,
        buyer -> Arrays.stream(steps).map(step -> (buyer + step) % size));
  }

  /**
   * The points (buyers) and lines (items) of the projective plane over the field of this order,
   * which must be a prime power. Order 2 is the Fano plane.
   */
  public static Graph plane(int order) {
    atLeast(2, order, "the order of a plane");
    double size = (double) order * order + order + 1;
    String name = "plane-" + order;
    FamilySize.require(name, size, size * (order + 1.0));
    ProjectivePlane plane = new ProjectivePlane(new FiniteField(order));
    return square(name, size, order + 1, plane::linesThrough);
  }

  /**
   * The paper's 8/9 graph: each side has three blocks of this size, and a buyer wants the items of
   * the two blocks that are not hers.
   */
  public static Graph threeBlock(int block) {
    atLeast(1, block, "the size of a block");
    return square(
        "three-block-" + block,
        3.0 * block,
        2.0 * block,
        buyer -> IntStream.range(0, 3 * block).filter(item -> item / block != buyer / block));
  }

  /**
   * The d-regular graph of size 2d − 1 that follows Proposition 3.1. The first d buyers and items
   * are paired off, and that matching is maximal.
   */
  public static Graph tight(int degree) {
    atLeast(1, degree, "the degree");
    return square(
        "tight-" + degree,
        2.0 * degree - 1,
        degree,
        buyer ->
            buyer < degree ? ownAnd(buyer, degree, 2 * degree - 1) : IntStream.range(0, degree));
  }

  /**
   * The graph of Proposition 4.1, of even size, on which a random order sells about half. Buyer i
   * wants item i, and the first half of the buyers also want the second half of the items.
   */
  public static Graph trap(int size) {
    if (size < 2 || size % 2 != 0) {
      throw new BadInputException("the size of a trap must be even and at least 2, not " + size);
    }
    int half = size / 2;
    return square(
        "trap-" + size,
        size,
        1 + half / 2.0,
        buyer -> buyer < half ? ownAnd(buyer, half, size) : IntStream.of(buyer));
  }

  private static IntStream ownAnd(int own, int from, int to) {
    return IntStream.concat(IntStream.of(own), IntStream.range(from, to));
  }

  /**
   * The graph of Appendix B with 2^level vertices a side: two copies of the level below, where each
   * buyer of the second copy also wants her counterpart's own item in the first.
   */
  public static Graph doubling(int level) {
    atLeast(0, level, "the level");
    return square(
        "doubling-" + level,
        Math.pow(2, level),
        1 + level / 2.0,
        buyer -> IntStream.rangeClosed(0, level).map(bit -> buyer & ~(1 << bit)));
  }

  /**
   * A kinds graph: each edge of the base is a buyer, who wants every copy of its vertices.
   *
   * @param edges the vertices of each edge, numbered from 0; edges may repeat and have any size
   * @param copies one number for each vertex, or one for all. With none, each vertex gets its share
   *     of the buyers, rounded so that there is a perfect matching
   */
  public static Graph kinds(int[][] edges, int... copies) {
    return Kinds.of(edges, copies);
  }

  /**
   * Buyers and kinds of item are the sets of these sizes among the points, and a buyer wants the
   * sets that hers contains. Each kind has as many copies as make the sides equal.
   */
  public static Graph inclusion(int points, int itemSize, int buyerSize) {
    return Kinds.inclusion(points, itemSize, buyerSize, 0);
  }

  /** The same with so many copies of each kind. */
  public static Graph inclusion(int points, int itemSize, int buyerSize, int copies) {
    atLeast(1, copies, "the number of copies");
    return Kinds.inclusion(points, itemSize, buyerSize, copies);
  }

  /** A nearly uniform choice among the simple graphs in which every vertex has this degree. */
  public static Graph randomRegular(int size, int degree, long seed) {
    atLeast(1, size, "the size");
    FamilySize.between(1, size, degree, "the degree");
    String name = "regular-" + size + "-" + degree + "-seed-" + seed;
    FamilySize.require(name, size, (double) size * degree);
    return Graph.of(name, size, new RandomEdges(size, seed).regular(degree));
  }

  /** A random perfect matching among uniformly random other edges, {@code edges} in all. */
  public static Graph planted(int size, int edges, long seed) {
    atLeast(1, size, "the size");
    FamilySize.between(size, (long) size * size, edges, "the number of edges");
    String name = "planted-" + size + "-" + edges + "-seed-" + seed;
    FamilySize.require(name, size, edges);
    return Graph.of(name, size, new RandomEdges(size, seed).planted(edges));
  }

  /** So many disjoint copies, one after another, with default labels. */
  public static Graph copies(Graph graph, int count) {
    atLeast(1, count, "the number of copies");
    String name = graph.name() + "-times-" + count;
    double side = Math.max(graph.buyers(), graph.items());
    FamilySize.require(name, side * count, (double) graph.edges() * count);
    int[][] itemsOf = new int[graph.buyers() * count][];
    for (int buyer = 0; buyer < itemsOf.length; buyer++) {
      int first = buyer / graph.buyers() * graph.items();
      itemsOf[buyer] =
          Arrays.stream(graph.itemsOf(buyer % graph.buyers())).map(item -> first + item).toArray();
    }
    return Graph.of(name, graph.items() * count, itemsOf);
  }

  private static Graph square(
      String name, double size, double meanDegree, IntFunction<IntStream> wanted) {
    FamilySize.require(name, size, size * meanDegree);
    int[][] itemsOf = new int[(int) size][];
    Arrays.setAll(itemsOf, buyer -> wanted.apply(buyer).toArray());
    return Graph.of(name, itemsOf.length, itemsOf);
  }
}
