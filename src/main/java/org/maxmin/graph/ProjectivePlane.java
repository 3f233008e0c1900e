package org.maxmin.graph;

import java.util.stream.IntStream;

/**
 * The projective plane over a field of order q, as the affine plane with a line at infinity.
 *
 * <p>The point (x, y) has the number xq + y, and the line c = mx + y the number mq + c. Then come,
 * from q², the directions m and the vertical lines x, and last the vertical direction and the line
 * at infinity.
 */
record ProjectivePlane(FiniteField field) {
  IntStream linesThrough(int point) {
    int q = field.order();
    int x = point / q;
    int y = point % q;
    IntStream lines = IntStream.range(0, q);
    if (x < q) {
      return and(lines.map(m -> m * q + field.plus(field.times(m, x), y)), q * q + x);
    }
    // Parallel lines meet in their direction; the vertical ones count as the direction q.
    int direction = point - q * q;
    return and(lines.map(c -> direction * q + c), q * q + q);
  }

  private static IntStream and(IntStream lines, int line) {
    return IntStream.concat(lines, IntStream.of(line));
  }
}
