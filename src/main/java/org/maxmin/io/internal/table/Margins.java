package org.maxmin.io.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.table.Table.Origin;

/** Gives a table one plain first row: without titles above it, and with a cell for each column. */
final class Margins {
  private static final int MOST_TITLES = 5;

  private Margins() {}

  static Table trim(Source source, Table whole) {
    Table table = whole;
    for (int count = 0; count < MOST_TITLES && startsWithTitle(table); count++) {
      source.warn(table.first().line(), "skipped " + table.first().shown() + " as a title");
      table = table.body();
    }
    table = splitDigits(withOneHeader(source, withoutEmptyColumns(table)));
    while (table.first().width() > 3 && hasCorner(table) && hasSecondIndex(table)) {
      table = table.withCells(row -> row.from(1));
      table = table.withFirst(1, Stream.concat(Stream.of(""), table.first().from(1).stream()));
    }
    return !source.told(Flag.NO_HEADER) && leavesOutCorner(table)
        ? table.withFirst(1, Stream.concat(Stream.of(""), table.first().cells().stream()))
        : table;
  }

  /** Each round trip through pandas or R puts new numbers before the names of the rows. */
  private static boolean hasSecondIndex(Table table) {
    String heading = table.first().cell(1);
    Column second = table.body().column(1);
    Table body = table.body();
    boolean matrix =
        body.allFrom(2, Entries::isBinary) || !body.allFrom(3, cell -> !cell.equals("0"));
    boolean named = Headings.isCorner(heading) || second.are(Entries::isName);
    boolean labels =
        (named && matrix && !second.are(Entries::isBinary) && body.allFrom(2, Entries::isEntry))
            || (Entries.isName(heading) && new Column(table.first().from(2)).areNatural());
    boolean index = Headings.isIndex(heading) && (heading.length() > 1 || table.height() > 3);
    return second.areDistinct()
        && body.column(0).areNatural()
        && (index || (labels && !Headings.namesBothEnds(table.first())));
  }

  /** Rows may be typed without separators, as 110. */
  private static Table splitDigits(Table table) {
    return table.all(row -> row.width() == 1 && row.cell(0).matches("[01]+"))
        ? new Table(table.withCells(row -> List.of(row.cell(0).split(""))).rows(), Origin.LISTS)
        : table;
  }

  /** pandas puts the name of the index on a row below the labels, and of the values above them. */
  private static Table withOneHeader(Source source, Table table) {
    boolean values = table.first().cell(0).isEmpty() && table.first().labels().set().size() == 1;
    int at = values && table.origin() != Origin.BLANKS ? 2 : 1;
    if (table.height() < at + 2 || table.first().width() < 3) {
      return table;
    }
    Row name = table.rows().get(at);
    Table below = new Table(table.rows().subList(at + 1, table.height()), table.origin());
    if ((at == 2 ? name.filledFrom(0) : name.cells()).size() > 1
        || !(at == 2 || Entries.isName(name.cell(0)))
        || !below.all(row -> row.width() == table.first().width())
        || !below.allFrom(1, Entries::isEntry)) {
      return table;
    }
    source.warn(name.line(), "skipped " + name.shown() + " as the name of the rows");
    Stream<String> labels = table.rows().get(at - 1).from(1).stream();
    return table.withFirst(at + 1, Stream.concat(Stream.of(""), labels));
  }

  /** Whether the header has an empty corner. Above names, ",pie" declares an item instead. */
  static boolean hasCorner(Table table) {
    return table.height() > 1
        && (Headings.hasEmptyCorner(table.first())
            || (table.first().cell(0).isEmpty() && table.body().column(0).countUp()))
        && (!table.first().cell(2).isEmpty() || !table.body().column(1).most(Entries::isName));
  }

  /** Whether the header lacks the cell above the row names, as R writes it. */
  private static boolean leavesOutCorner(Table table) {
    Column top = new Column(table.first().cells());
    Table body = table.body();
    int width = top.cells().size();
    if (table.origin() == Origin.LISTS
        || !body.all(row -> row.width() == width + 1 && !row.cells().contains(""))
        || !top.areDistinct()
        || !(canBeLabels(body.column(0)) || (top.areNatural() && body.column(0).countUp()))) {
      return false;
    }
    if (top.are(Numbers::isNumber)) {
      return (top.countUp() && table.first().number(0) == 0)
          || (body.allFrom(1, Entries::isBinary) && body.column(2).zeros() > 0)
          || (width > 2 && !body.all(r -> r.labels().areDistinct() && r.labels().zeros() == 0));
    }
    return body.column(0).areRowNumbers() || !body.column(1).most(Entries::isName);
  }

  /** Whether the cells are distinct, and more than a 0 and a 1. */
  private static boolean canBeLabels(Column cells) {
    return cells.areDistinct() && !cells.set().equals(Set.of("0", "1"));
  }

  private static boolean startsWithTitle(Table table) {
    if (table.height() == 1 || table.origin() == Origin.LISTS || table.origin() == Origin.HEADED) {
      return false;
    }
    Row first = table.first();
    Table body = table.body();
    int width = body.width();
    List<String> filled = first.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (Headings.namesBothEnds(first) && first.width() >= width - 1) {
      return false;
    }
    if (width == 1) {
      return body.allFrom(0, Numbers::isNumber)
          && !first.cells().stream().allMatch(Numbers::isNumber);
    }
    if (width == 2 && standsApart(table) && !table.firstRecurs(0) && !table.firstRecurs(1)) {
      return true;
    }
    if (Headings.namesBothEnds(body.first()) && body.height() > 1 && !body.firstRecurs(0)) {
      return true;
    }
    boolean numeric = filled.stream().allMatch(Numbers::isNumber);
    if (filled.size() == 1 && (first.width() == 1 || !first.cell(0).isEmpty() || width > 2)) {
      // A wide row with just its label is a buyer who wants nothing; but not above a header.
      return first.width() == 1 || (!numeric && !table.firstRecurs(0) && !areMarks(body));
    }
    if (numeric) {
      return width > 2 && filled.equals(List.of("" + body.height(), "" + width));
    }
    boolean aboveCorner = width > 2 && Headings.hasEmptyCorner(body.first()) && !areMarks(body);
    if (aboveCorner && !Headings.hasEmptyCorner(first) && !Headings.namesBothEnds(first)) {
      return !body.first().from(1).stream().allMatch(Entries::isEntry);
    }
    return !table.firstRecurs(0) && !table.firstRecurs(1) && !fitsAbove(first, body, width);
  }

  /** Whether the first row has words, and the table's only gap below it. */
  private static boolean standsApart(Table table) {
    Row last = table.rows().get(table.height() - 1);
    int second = table.rows().get(1).line();
    return table.height() > 3
        && second > table.first().line() + 1
        && last.line() - second == table.height() - 2
        && !Numbers.isNumber(table.first().cell(0))
        && !table.first().cell(0).isEmpty();
  }

  /** Whether the table has blanks for zeros, and no header. */
  private static boolean areMarks(Table table) {
    return table.width() > 2
        && table.allFrom(1, Entries::isEntry)
        && !table.allFrom(1, cell -> !cell.isEmpty());
  }

  private static boolean fitsAbove(Row first, Table body, int width) {
    boolean leavesOutCorner = first.width() == width - 1 && canBeLabels(body.column(0));
    boolean edgeWithOrWithoutWeight =
        first.width() + width == 2 + 3
            && body.rows().stream().anyMatch(row -> row.width() != width);
    return first.width() == width
        || leavesOutCorner
        || edgeWithOrWithoutWeight
        || (first.width() > width && Headings.hasEmptyCorner(first));
  }

  private static Table withoutEmptyColumns(Table table) {
    int to = table.rows().stream().mapToInt(row -> row.filledFrom(0).size()).max().orElse(0);
    IntPredicate empty = column -> table.all(row -> row.cell(column).isEmpty());
    int from = (int) IntStream.range(0, to).takeWhile(empty).count();
    return (from == 0 && table.all(row -> row.width() <= to)) || to - from < 2
        ? table
        : table.withCells(row -> row.from(from).stream().limit(to - from).toList());
  }
}
