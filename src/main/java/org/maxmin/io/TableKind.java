package org.maxmin.io;

import java.util.List;
import org.maxmin.graph.Graph;
import org.maxmin.io.Table.Origin;

/**
 * Decides whether a table is an edge list or a matrix.
 *
 * <p>Names outside the first row and column can only be an edge list. Among numbers, the zeros
 * tell: read as a matrix, an edge list would have columns that every buyer wants. Where both
 * readings are plausible the table is refused.
 */
final class TableKind {
  /** From this height on, a matrix of three columns would surely have a zero in the last. */
  private static final int TALL = 12;

  private final Source source;
  private final Table table;
  private final Table body;
  private final int width;

  private TableKind(Source source, Table table) {
    this.source = source;
    this.table = table;
    boolean labelled =
        !table.first().from(1).stream().allMatch(Entries::isEntry)
            || Headings.isCorner(table.first().cell(0));
    this.body = labelled || hasIndexColumn(table) ? table.body() : table;
    this.width = body.width();
  }

  static Graph read(Source source, Table whole) {
    Table table = splitDigits(Margins.trim(source, whole));
    Format format = source.format();
    boolean matrix =
        format == Format.MATRIX
            || (format != Format.EDGES && new TableKind(source, table).isMatrix());
    return matrix
        ? TwoReadings.ofMatrix(source, MatrixReader.read(source, table))
        : EdgeListReader.read(source, table);
  }

  /** Rows may be typed without separators, as 110. */
  private static Table splitDigits(Table table) {
    if (!table.rows().stream().allMatch(row -> row.width() == 1 && row.cell(0).matches("[01]+"))) {
      return table;
    }
    List<Row> rows =
        table.rows().stream()
            .map(row -> new Row(row.line(), row.cell(0).chars().mapToObj(TableKind::bit).toList()))
            .toList();
    return new Table(rows, Origin.LISTS);
  }

  private static String bit(int digit) {
    return digit == '0' ? "0" : "1";
  }

  /** Whether the header has an empty corner or, as R writes it, none. */
  static boolean hasIndexColumn(Table table) {
    Row first = table.first();
    boolean cornerLeftOut =
        table.origin() != Origin.LISTS
            && table.body().allFrom(0, cell -> !cell.isEmpty())
            && table.body().rows().stream().allMatch(row -> row.width() == first.width() + 1)
            && Entries.areDistinct(first.cells())
            && Entries.canBeLabels(table.body().column(0))
            && (first.width() > 2 || !first.cells().stream().allMatch(Numbers::isNumber));
    return table.height() > 1 && (Headings.hasEmptyCorner(first) || cornerLeftOut);
  }

  private boolean isMatrix() {
    if (width < 2 && table.first().width() < 2) {
      if (table.origin() == Origin.LISTS) {
        return true;
      }
      throw source.fault(
          table.first().line(),
          "cannot tell the format: expected an edge 'buyer item', a list 'buyer: item item' or a"
              + " matrix row, found "
              + table.first().shown());
    }
    boolean indexed = hasIndexColumn(table);
    boolean numberedRows = indexed && Entries.countUp(body.column(0));
    if (table.origin() == Origin.PAIRS
        || (Headings.namesBothEnds(table.first()) && (!indexed || numberedRows))
        || hasNamesInSecondColumn()) {
      return false;
    }
    if (indexed) {
      boolean mayBeEdges =
          (width == 2 || (numberedRows && width <= 4)) && !body.allFrom(1, Entries::isBinary);
      return !mayBeEdges || undecided("few columns of numbers");
    }
    if (width <= 2) {
      boolean bits = body.allFrom(0, cell -> Numbers.isNumber(cell) && Entries.isBinary(cell));
      if (bits && table.origin() == Origin.LISTS) {
        return likelyMatrix();
      }
      return bits
          ? undecided("two columns of 0 and 1")
          : CountSigns.inTwoColumns(body) && undecided("two columns of counts");
    }
    if (width == 3 && Headings.isWeight(table.first().cell(2))) {
      return false;
    }
    boolean labelled =
        Headings.isCorner(table.first().cell(0)) || !Entries.most(body.column(0), Entries::isEntry);
    return labelled ? isLabelledMatrix() : isNumericMatrix();
  }

  /** Beside a column of numbers, x is a name and no mark. */
  private boolean hasNamesInSecondColumn() {
    List<String> second = body.column(1);
    return !Entries.most(second, Entries::isEntry)
        || (Entries.most(second, "x"::equalsIgnoreCase)
            && body.allFrom(2, Numbers::isNumber)
            && width == 3);
  }

  private boolean isLabelledMatrix() {
    boolean binary = body.allFrom(1, Entries::isBinary);
    if (!Entries.areDistinct(body.column(0))) {
      return binary || (width > 3 && body.column(1).stream().anyMatch(Entries::isZero));
    }
    return binary || width > 3 || undecided("a name and two numbers on each line");
  }

  private boolean isNumericMatrix() {
    boolean numberedColumns = body.height() > 2 && Entries.countUp(body.first().cells());
    if ((numberedColumns ? body.body() : body).allFrom(0, Entries::isBinary)) {
      return true;
    }
    boolean indices =
        body.rows().stream()
            .allMatch(
                row -> Math.min(Numbers.natural(row.cell(0)), Numbers.natural(row.cell(1))) >= 0);
    boolean zeroWeight = !body.allFrom(2, cell -> !Entries.isZero(cell));
    boolean zeroIndex = body.column(0).contains("0") || body.column(1).contains("0");
    boolean square = body.height() == width;
    if (width > 3 || !indices) {
      boolean anyZero = !body.allFrom(0, cell -> !Entries.isZero(cell));
      boolean likely = zeroWeight || (anyZero && body.height() < TALL);
      return likely || square || table.origin() == Origin.LISTS || undecided("hardly any zeros");
    }
    if (table.origin() == Origin.LISTS && (zeroWeight || body.height() <= width)) {
      return true;
    }
    if (square && zeroIndex && zeroWeight) {
      return likelyMatrix();
    }
    List<String> weights = body.column(2);
    boolean plainlyWeights =
        !zeroWeight
            && (body.height() >= TALL
                || weights.stream().distinct().count() == 1
                || weights.stream().allMatch(weight -> Numbers.natural(weight) < 0));
    boolean mayBeCounts =
        (square && zeroWeight) || (body.height() < TALL && CountSigns.inThreeColumns(body));
    boolean edges = zeroIndex ? plainlyWeights : !mayBeCounts;
    return (!edges || table.origin() == Origin.LISTS) && undecided("three columns of numbers");
  }

  private boolean likelyMatrix() {
    source.warn(Source.NO_LINE, "read as a matrix; if each row is an edge, use --format edges");
    return true;
  }

  /** Whether the extension says matrix; the table is refused if it says neither. */
  private boolean undecided(String what) {
    if (source.hint() == Format.MATRIX || source.hint() == Format.EDGES) {
      return source.hint() == Format.MATRIX;
    }
    throw source.fault(
        "a table with "
            + what
            + " has two readings; use --format matrix if each row is a buyer and each column an"
            + " item, or --format edges if each row is an edge");
  }
}
