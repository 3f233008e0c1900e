package org.maxmin.io.internal.table;

import java.util.List;
import java.util.Set;
import org.maxmin.io.internal.Names;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.table.Table.Origin;

/** What can be seen in the first row of a table. {@link Evidence} says what follows from it. */
final class FirstRow {
  /** So short a list, with blanks between its names, was typed, and hardly has a header. */
  private static final int FEW_ROWS = 4;

  private FirstRow() {}

  static boolean isMarkedAboveEdges(Facts f) {
    boolean again = f.body.rows().stream().anyMatch(row -> row.cells().equals(f.top.cells()));
    return f.is(Origin.HEADED)
        || f.top.cells().equals(List.of("buyer", "item"))
        || (f.top.width() > 2 && (f.cornered || Headings.isStacked(f.top)))
        || (again && Headings.namesBothEnds(f.top));
  }

  static boolean hasWordAboveWeights(Facts f) {
    return Entries.isName(f.top.cell(2))
        && f.body.allFrom(2, cell -> Numbers.isNumber(cell) || Numbers.isMissing(cell))
        && (f.body.width() > 2 || Headings.namesBothEnds(f.top));
  }

  /** Whether the row could be "n m" or "rows columns m", where m edges follow. */
  static boolean mayBeSizes(Facts f) {
    long vertices = Math.max(f.top.number(0), f.top.width() == 3 ? f.top.number(1) : 0);
    return (f.top.width() == 2 ? f.is(Origin.BLANKS) : f.body.width() == 2)
        && f.top.number(f.top.width() - 1) == f.body.height()
        && f.body.all(row -> row.isPairUpTo(vertices));
  }

  private static boolean countsFromZero(Facts f) {
    return !f.is(Origin.LISTS) && f.top.number(0) == 0 && new Column(f.top.cells()).countUp();
  }

  static boolean countsAboveStrangers(Facts f) {
    return countsFromZero(f) && !recurs(f) && f.body.all(r -> r.number(0) < 0 || r.number(0) > 2);
  }

  /** Programs that write blanks and start with the edge 0 1 go on in order. */
  static boolean countsAboveVertices(Facts f) {
    boolean inOrder = f.table.column(0).ascend() && f.body.first().number(1) > 1;
    return countsFromZero(f) && !(f.is(Origin.BLANKS) && inOrder);
  }

  static boolean recurs(Facts f) {
    return f.table.firstRecurs(0) || f.table.firstRecurs(1) || f.top.cell(1).isEmpty();
  }

  static boolean hasWordsAboveNumbers(Facts f) {
    return !Numbers.isNumber(f.top.cell(0))
        && !Numbers.isNumber(f.top.cell(1))
        && f.body.allFrom(0, Numbers::isNumber);
  }

  /** Whether words stand above names such as v1, v2, or "u v" above longer names. */
  static boolean breaksPattern(Facts f) {
    boolean broken = false;
    for (int column = 0; column < 2; column++) {
      List<String> below = f.body.column(column).cells();
      if (Numbers.isNumber(f.top.cell(column)) || isNumbered(f.table, column)) {
        return false;
      }
      broken |= isNumbered(f.body, column) && (below.size() > 1 || Numbers.isNumber(below.get(0)));
    }
    return broken
        || ((f.top.cell(0) + " " + f.top.cell(1)).matches("(?i)u v|a b|x y|i j")
            && f.body.all(row -> Math.min(row.cell(0).length(), row.cell(1).length()) > 1));
  }

  private static boolean isNumbered(Table table, int column) {
    return Names.areNumbered(table.column(column).cells());
  }

  /** Whether the row has a weight, continues the numbering, or shares a name with other rows. */
  static boolean isLikeAnEdge(Facts f) {
    boolean first = isNumbered(f.table, 0);
    boolean second = isNumbered(f.table, 1);
    return (Numbers.isNumber(f.top.cell(2)) && !Numbers.isZero(f.top.cell(2)))
        || ((first || second || new Column(f.top.cells()).are(Numbers::isNumber))
            && first == isNumbered(f.body, 0)
            && second == isNumbered(f.body, 1))
        || f.table.column(1).cells().contains(f.top.cell(0))
        || f.table.column(0).cells().contains(f.top.cell(1));
  }

  /** Whether the list was typed, or has another edge that is a component of its own. */
  static boolean mayBeLoneEdge(Facts f) {
    Set<String> buyers = f.body.column(0).repeated();
    Set<String> items = f.body.column(1).repeated();
    return (f.is(Origin.BLANKS) && f.table.height() <= FEW_ROWS)
        || !f.body.all(row -> buyers.contains(row.cell(0)) || items.contains(row.cell(1)));
  }

  /** A mistyped or missing value among zeros and ones does not make a header. */
  static boolean hasLabels(Facts f) {
    boolean heading = Entries.isName(f.top.cell(0)) && f.body.column(0).areNatural();
    heading |= f.top.number(1) >= 0 && f.body.allFrom(1, cell -> cell.matches("(?i)true|false"));
    return f.top.labels().are(Entries::isEntry)
        ? heading && f.top.labels().areDistinct()
        : !new Column(f.top.cells()).most(Entries::isBinary);
  }

  static boolean mayBeLabels(Facts f) {
    boolean headed = Headings.isCorner(f.top.cell(0)) && f.top.labels().countUp();
    return f.mayBeLabels(f.top.labels()) || (headed && f.width > 2);
  }

  static boolean countsAboveBits(Facts f) {
    return f.top.labels().countUp() && f.body.allFrom(1, Entries::isBinary);
  }

  static boolean ascends(Facts f) {
    return (f.labelled ? f.top.labels() : new Column(f.top.cells())).ascend();
  }
}
