package org.maxmin.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.Table.Origin;

/**
 * Tells a header from a first edge.
 *
 * <p>A header taken for an edge adds a component of its own, and so 1 to the value. The question
 * thus arises only when neither of the row's names comes again in its column.
 */
final class EdgeListHeader {
  /** So short a list, with blanks between its names, was typed, and hardly has a header. */
  private static final int FEW_ROWS = 4;

  private EdgeListHeader() {}

  static boolean isPresent(Source source, Table table) {
    Row first = table.first();
    if (first.cells().equals(List.of("buyer", "item"))
        || (table.height() == 1 && Headings.namesBothEnds(first))) {
      return true;
    }
    if (table.height() == 1 || table.origin() == Origin.PAIRS) {
      return false;
    }
    Table body = table.body();
    if (first.width() > 2 && first.cell(0).isEmpty() && Entries.countUp(body.column(0))) {
      return true;
    }
    if (TableKind.hasIndexColumn(table) && Entries.countUp(body.column(0)) && first.width() > 1) {
      return !first.cell(0).isEmpty();
    }
    if (first.width() > 2
        && !Entries.isEntry(first.cell(2))
        && body.allFrom(2, Numbers::isNumber)) {
      return body.width() > 2 || Headings.namesBothEnds(first);
    }
    if (mayBeSizes(first, body)) {
      throw undecided(source, first, "the numbers of vertices and edges");
    }
    if (table.firstRecurs(0) || table.firstRecurs(1) || first.cell(1).isEmpty()) {
      return false;
    }
    if (Headings.namesBothEnds(first)) {
      return true;
    }
    if (table.origin() != Origin.LISTS && (breaksPattern(first, body) || areSymbols(first, body))) {
      if (!body.allFrom(0, Numbers::isNumber)) {
        source.warn(
            first.line(), "read " + first.shown() + " as a header; for an edge, use --no-header");
      }
      return true;
    }
    boolean weighted = Numbers.isNumber(first.cell(2)) && !Numbers.isZero(first.cell(2));
    if (weighted
        || table.origin() == Origin.LISTS
        || fitsPattern(table)
        || sharesNameWithOtherColumn(table)) {
      return false;
    }
    boolean typed = table.origin() == Origin.BLANKS && table.height() <= FEW_ROWS;
    if (!typed && !hasLoneEdge(body)) {
      throw undecided(source, first, "a header");
    }
    source.warn(first.line(), "read " + first.shown() + " as an edge; for a header, use --header");
    return false;
  }

  /** Whether the row could be "n m" or "rows columns m", where m edges follow. */
  private static boolean mayBeSizes(Row first, Table body) {
    long vertices =
        Math.max(
            Numbers.natural(first.cell(0)),
            first.width() == 3 ? Numbers.natural(first.cell(1)) : 0);
    return (first.width() == 2 ? body.origin() == Origin.BLANKS : body.width() == 2)
        && Numbers.natural(first.cell(first.width() - 1)) == body.height()
        && body.rows().stream()
            .flatMap(row -> row.cells().stream().limit(2))
            .mapToLong(Numbers::natural)
            .allMatch(vertex -> vertex >= 0 && vertex <= vertices);
  }

  /** Whether words stand above a column of numbers, or of names such as v1, v2. */
  private static boolean breaksPattern(Row first, Table body) {
    boolean words = first.cells().stream().limit(2).noneMatch(Numbers::isNumber);
    boolean broken = false;
    for (int column = 0; column < 2; column++) {
      List<String> below = body.column(column);
      boolean numbered = Names.areNumbered(below);
      if (numbered && Names.areNumbered(List.of(first.cell(column), below.get(0)))) {
        return false;
      }
      broken |= numbered && (below.size() > 1 || Numbers.isNumber(below.get(0)));
    }
    return words && broken;
  }

  /** Whether the first row continues each column that is numbered, and there is one. */
  private static boolean fitsPattern(Table table) {
    boolean fits = false;
    for (int column = 0; column < 2; column++) {
      boolean whole = Names.areNumbered(table.column(column));
      if (!whole && Names.areNumbered(table.body().column(column))) {
        return false;
      }
      fits |= whole;
    }
    return fits || table.first().cells().stream().allMatch(Numbers::isNumber);
  }

  /** As in "u v" above longer names. */
  private static boolean areSymbols(Row first, Table body) {
    return Set.of("uv", "ab", "xy", "ij")
            .contains((first.cell(0) + first.cell(1)).toLowerCase(Locale.ROOT))
        && body.rows().stream()
            .allMatch(row -> Math.min(row.cell(0).length(), row.cell(1).length()) > 1);
  }

  private static boolean sharesNameWithOtherColumn(Table table) {
    Row first = table.first();
    return table.column(1).contains(first.cell(0)) || table.column(0).contains(first.cell(1));
  }

  /** Whether some edge is a component of its own, so that the first may well be one too. */
  private static boolean hasLoneEdge(Table body) {
    Map<String, Integer> buyers = new HashMap<>();
    Map<String, Integer> items = new HashMap<>();
    for (Row row : body.rows()) {
      buyers.merge(row.cell(0), 1, Integer::sum);
      items.merge(row.cell(1), 1, Integer::sum);
    }
    return body.rows().stream()
        .anyMatch(
            row -> buyers.getOrDefault(row.cell(0), 0) + items.getOrDefault(row.cell(1), 0) == 2);
  }

  private static BadInputException undecided(Source source, Row first, String other) {
    return source.fault(
        first.line(),
        first.shown()
            + " may be an edge or "
            + other
            + "; use --header to skip it, or --no-header to read it as an edge");
  }
}
