package org.maxmin.io.internal.table;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.table.Table.Origin;

/** What can be seen in the columns of a table. {@link Evidence} says what follows from it. */
final class Facts {
  /** From this height on, a column of counts would surely have a zero. */
  private static final int TALL = 12;

  /** A vertex called 0 is at the end of few edges, but counts are 0 in one cell of so many. */
  private static final int CELLS_PER_ZERO = 8;

  final Table table;
  final Row top;
  final Table body;

  /** The rows without a first that may be a header, and their width. */
  final Table data;

  final int width;

  /** Whether the header leaves the first column without a name, as for an index. */
  final boolean cornered;

  final boolean labelled;
  final boolean calledMatrix;

  /** The facts of a table, of which it may be known whether it has a header. */
  Facts(Source source, Table table, boolean header, boolean noHeader) {
    this.table = table;
    top = table.first();
    body = table.body();
    cornered = !noHeader && Margins.hasCorner(table);
    boolean crossed =
        Entries.isName(top.cell(0)) && top.labels().areNatural() && body.column(0).areNatural();
    boolean corner = !noHeader && (Headings.isCorner(top.cell(0)) || (crossed && top.width() > 2));
    boolean words =
        header
            || is(Origin.HEADED)
            || !top.from(1).stream().allMatch(Entries::isEntry)
            || (!Numbers.isNumber(top.cell(0)) && body.column(0).are(Numbers::isNumber));
    data = cornered || corner || (words && !noHeader) ? body : table;
    width = data.width();
    labelled = cornered || corner || hasNames(0);
    calledMatrix = source.told(Flag.MATRIX) && !source.onTrial();
  }

  boolean is(Origin origin) {
    return table.origin() == origin;
  }

  /** Beside a column of weights, x is a name and no mark. */
  boolean hasNames(int column) {
    return (data.column(column).most(Entries::isName) && !data.column(column).areRowNumbers())
        || (column == 1
            && width == 3
            && data.column(1).most("x"::equalsIgnoreCase)
            && data.allFrom(2, Numbers::isNumber));
  }

  boolean hasZero(int fromColumn) {
    return !data.allFrom(fromColumn, cell -> !Entries.isZero(cell));
  }

  boolean hasDistinctHeads() {
    return table.column(0).areDistinct();
  }

  boolean isBinary(int fromColumn) {
    return data.allFrom(fromColumn, Entries::isBinary);
  }

  /** Items of a matrix may be called left and right too. */
  boolean namesEnds() {
    boolean matrix = cornered && hasNames(0) && !hasNames(1) && (isBinary(1) || hasZero(1));
    return Headings.namesBothEnds(top) && !matrix;
  }

  /** Whether the header ends here in a weight, or is what pandas puts above a stacked matrix. */
  boolean headsWeights(int column) {
    String heading = top.cell(column);
    boolean item = heading.length() == 1 && isBinary(1) && !hasNames(1);
    boolean named = cornered && hasNames(0) && hasNames(1) && !hasNames(2);
    named |= cornered && heading.equals("0") && !hasDistinctHeads();
    boolean stacked = column == 2 && table.height() > 1 && (named || Headings.isStacked(top));
    return width == column + 1
        && (stacked || (Headings.isWeight(heading) && !item))
        && (column > 2 || !cornered || hasNames(1));
  }

  boolean indexBeforeEnds() {
    return hasIndex() && (hasNames(2) || hasNames(1) || (headsWeights(3) && areVertices(1)));
  }

  private boolean hasIndex() {
    boolean headed = Headings.isIndex(top.cell(0)) && !Headings.isWeight(top.cell(2));
    Column heads = data.column(0);
    return width > 2
        && (cornered ? heads.areRowNumbers() : headed && hasDistinctHeads() && heads.areNatural());
  }

  boolean fewIndexedBits() {
    boolean weighted = width == 4 && !hasZero(3);
    return (width == 3 || weighted) && hasIndex() && isBinary(1) && hasDistinctPairs(1);
  }

  boolean isBinaryMatrix() {
    boolean numberedColumns = data.height() > 2 && width > 2 && new Column(top.cells()).countUp();
    boolean truths =
        !labelled && !data.allFrom(0, cell -> cell.isEmpty() || Numbers.isNumber(cell));
    return (width > 2 || cornered || truths || (width == 1 && is(Origin.LISTS)))
        && (numberedColumns ? body : data).allFrom(labelled ? 1 : 0, Entries::isBinary)
        && !hasNames(1);
  }

  /** The rows from the size of a sparse matrix on, if the first, below any title, may be one. */
  private Optional<Table> sized() {
    boolean title = !new Column(top.cells()).most(Numbers::isNumber) && !namesEnds();
    return Optional.of(title ? body : table)
        .filter(rows -> is(Origin.BLANKS) && rows.first().width() == 3)
        .filter(rows -> new Column(rows.first().cells()).areNatural());
  }

  boolean sizeAbovePairs() {
    // A lone line is a size only if it is too large to be meant as anything else.
    Predicate<Table> above =
        rows ->
            rows.height() == 1
                ? Math.max(rows.first().number(0), rows.first().number(1)) > Caps.VERTICES_A_SIDE
                : rows.body().all(row -> row.width() == 2 && row.isPairUpTo(Long.MAX_VALUE));
    return sized().filter(above).isPresent();
  }

  /** Whether all entries are within the size, and the number missing is within these bounds. */
  boolean sizeFits(long least, long most) {
    return sized()
        .filter(rows -> rows.height() > 1 && missing(rows) >= least && missing(rows) <= most)
        .filter(rows -> rows.all(row -> row.number(0) > 0 && row.number(1) > 0))
        .filter(rows -> rows.all(row -> row.number(0) <= rows.first().number(0)))
        .filter(rows -> rows.all(row -> row.number(1) <= rows.first().number(1)))
        .isPresent();
  }

  private static long missing(Table sized) {
    return sized.first().number(2) - (sized.height() - 1);
  }

  boolean sizeOfMore() {
    return table.height() > 3 && sizeFits(1, Long.MAX_VALUE);
  }

  boolean mayBeSize() {
    return sized().filter(rows -> missing(rows) == 0).isPresent() || sizeFits(Long.MIN_VALUE, 0);
  }

  /** The items of each row, were it a list. Nested lists do not name their buyers. */
  private Stream<Column> lists() {
    return table.rows().stream().map(row -> new Column(row.filledFrom(is(Origin.LISTS) ? 0 : 1)));
  }

  /**
   * Whether no row repeats an item, all items are of one kind, and buyers are as lists have them.
   */
  boolean mayBeLists() {
    boolean numbers = lists().allMatch(Column::areNatural);
    Column heads = table.column(0);
    if (is(Origin.HEADED)
        || cornered
        || !(numbers || lists().allMatch(list -> list.are(Entries::isName)))
        || !lists().allMatch(Column::areDistinct)) {
      return false;
    }
    if (is(Origin.LISTS)) {
      return numbers
          || width != 2
          || isRagged()
          || overlap(0, 1)
          || lists().distinct().count() < table.height();
    }
    return (width > 2 || isRagged())
        && (!numbers || (hasDistinctHeads() && (labelled || heads.ascend() || !hasZero(1))));
  }

  private boolean isRagged() {
    return lists().map(list -> list.cells().size()).distinct().count() > 1;
  }

  boolean isRaggedLists() {
    return isRagged() && (is(Origin.LISTS) || hasDistinctHeads()) && mayBeLists();
  }

  boolean isSortedLists() {
    return width > 2 && overlap(width - 2, width - 1) && lists().allMatch(Column::ascend);
  }

  boolean isNamedLists() {
    return hasNames(2) && (is(Origin.LISTS) || hasDistinctHeads()) && !numbersBeforeNames();
  }

  private boolean overlap(int one, int other) {
    return !Collections.disjoint(table.column(one).set(), table.column(other).cells());
  }

  boolean namesUnderCorner() {
    return cornered && width > 2 && hasNames(1);
  }

  /** Whether two ends, and at most one column with zeros, may follow numbers that name the rows. */
  boolean mayBeNumbered() {
    boolean itemNumbers = labelled && top.number(1) > 1 && top.number(2) > 1;
    boolean fewPairs = areEnds() || (width == 4 && hasDistinctPairs(1));
    return width > 2
        && !is(Origin.LISTS)
        && data.all(row -> row.width() == width)
        && (hasIndex() || (data.column(0).areNatural() && data.column(0).areDistinct()))
        && (hasNames(2)
            || (!itemNumbers
                && (hasNames(1) || data.column(1).areWhole())
                && data.column(2).areWhole()
                && (hasIndex() || !data.column(2).are("1"::equals))
                && (width == 3
                    || !hasZero(1)
                    || (hasZero(3) ? width == 4 && areEnds() : fewPairs))));
  }

  boolean namesBeforePairs() {
    return cornered && width <= 4 && hasNames(0) && areVertices(1) && areEnds() && !hasZero(3);
  }

  boolean numbersBeforeNames() {
    return width == 3 && hasNames(2) && table.column(0).areNatural() && areEnds() && !overlap(1, 2);
  }

  boolean indexedPairs() {
    return hasIndex() && width <= 4 && !hasZero(1) && areEnds();
  }

  boolean numbersBeforePairs() {
    boolean plainIndex = hasIndex() && width <= 4 && (data.column(0).countUp() || !hasZero(1));
    boolean counts = cornered && hasZero(3) && !listsEveryPair(1);
    return !body.allFrom(1, Entries::isBinary)
        && !counts
        && ((cornered && plainIndex) || (areEnds() && !areCounts(1)));
  }

  /** Whether the second and third columns run as ends do: names come again, but no pair does. */
  private boolean areEnds() {
    return !data.column(1).areDistinct() && !data.column(2).areDistinct() && hasDistinctPairs(1);
  }

  private boolean hasDistinctPairs(int column) {
    Set<String> pairs = new HashSet<>();
    return data.all(row -> pairs.add(row.cell(column) + "\n" + row.cell(column + 1)));
  }

  boolean areVertices(int column) {
    return data.column(column).areWhole() && data.column(column + 1).areWhole();
  }

  boolean isTwoBits() {
    return width == 2 && data.allFrom(0, Numbers::isNumber) && isBinary(0);
  }

  boolean isTwoCounts() {
    return width == 2 && data.allFrom(0, Numbers::isNumber) && areCounts(0);
  }

  /** Whether two columns often hold 0, and neither runs as the numbers of vertices do. */
  private boolean areCounts(int column) {
    Column first = data.column(column);
    Column second = data.column(column + 1);
    return Math.min(first.zeros(), second.zeros()) > 0
        && CELLS_PER_ZERO * (first.zeros() + second.zeros()) >= 2L * data.height()
        && !first.ascend()
        && (!hasDistinctPairs(column) || (first.skip() && second.skip()));
  }

  boolean mayBeNarrowMatrix() {
    if (width != 2 || labelled) {
      return width == 2 && hasDistinctHeads() && isBinary(1);
    }
    return hasZero(0) && (!areVertices(0) || repeatsCounts());
  }

  /** Whether a stacked matrix starts in this column. */
  boolean listsEveryPair(int column) {
    long buyers = data.column(column).set().size();
    long items = data.column(column + 1).set().size();
    boolean all = Math.min(buyers, items) > 1 && buyers * items == data.height();
    return all && width == column + 3 && hasDistinctPairs(column);
  }

  boolean isStackedBits() {
    return data.height() > 4 && listsEveryPair(0) && isBinary(2);
  }

  private boolean hasZeroEnd() {
    return data.column(0).zeros() + data.column(1).zeros() > 0;
  }

  boolean isShapedAsMatrix() {
    boolean square = data.height() == width;
    if (width > 3) {
      return square || is(Origin.LISTS) || (hasZeroEnd() && data.height() < TALL);
    }
    boolean decimal = !data.column(0).areNatural() || !data.column(1).areNatural();
    boolean sorted = data.height() > width && (data.column(0).ascend() || data.column(1).ascend());
    return is(Origin.LISTS)
        ? hasZero(2) || data.height() <= width
        : (hasZero(2) && (decimal || (square && hasZeroEnd())))
            || (decimal && hasZeroEnd() && !sorted);
  }

  /** Edges go buyer by buyer, and their weights are many, alike or fractions, and seldom 0. */
  boolean isThreeCounts() {
    Column weights = data.column(2);
    if (is(Origin.LISTS) || hasZeroEnd()) {
      boolean plain =
          data.height() >= TALL || weights.set().size() == 1 || weights.most(Entries::isFraction);
      return is(Origin.LISTS) || hasZero(2) || !plain;
    }
    return hasZero(2)
        && data.height() < TALL
        && (data.height() == width || !data.column(0).ascend() || data.column(0).areDistinct());
  }

  boolean mayBeThreeCounts() {
    return data.height() == width || repeatsCounts();
  }

  /** Whether a row starts as another does, and zeros are more than the edges of a vertex 0. */
  private boolean repeatsCounts() {
    long zeros = IntStream.range(0, width).mapToLong(column -> data.column(column).zeros()).sum();
    return TALL * zeros >= data.height() && !hasDistinctPairs(0);
  }

  boolean hasRowLabels() {
    return hasNames(0) || (labelled && data.column(0).areDistinct());
  }

  boolean mayBeLabels(Column cells) {
    return !is(Origin.LISTS)
        && cells.cells().size() > 1
        && cells.areNatural()
        && !cells.are(Entries::isBinary)
        && cells.areDistinct();
  }

  boolean isNestedSquare() {
    return is(Origin.LISTS) && data.height() == width && hasZero(2);
  }

  boolean headsStandApart() {
    return standApart(data.column(0), data);
  }

  boolean headsMayBeLabels() {
    return Math.max(width, data.height()) > 3 || data.column(0).ascend();
  }

  boolean mayCountTwoRows() {
    return is(Origin.DELIMITED) && data.column(0).cells().equals(List.of("0", "1"));
  }

  boolean countsBesideBits() {
    return data.column(0).countUp() && isBinary(1) && (!calledMatrix || data.height() > 2);
  }

  /** Whether numbers stand beside bits, count up, or dwarf the entries as serial numbers do. */
  boolean standApart(Column numbers, Table entries) {
    long least = numbers.cells().stream().mapToLong(Numbers::natural).min().orElse(0);
    return entries.allFrom(1, Entries::isBinary)
        || (numbers.countUp() && numbers.cells().size() > 2)
        || entries.allFrom(1, cell -> 10 * Numbers.natural(cell) < least);
  }
}
