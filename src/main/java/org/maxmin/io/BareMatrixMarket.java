package org.maxmin.io;

import java.util.List;

/** Recognises Matrix Market without its banner, whose size line would pass for a weighted edge. */
final class BareMatrixMarket {
  private BareMatrixMarket() {}

  /** The number of the first line of content if it is words above other content, else 0. */
  static int titleLine(String text) {
    Lines lines = new Lines(text);
    if (!lines.nextContent()) {
      return 0;
    }
    int number = lines.number();
    Row first = new Row(number, Cells.split(lines.line(), Cells.BLANKS));
    boolean words =
        !Entries.most(first.cells(), Numbers::isNumber) && !Headings.namesBothEnds(first);
    return words && lines.nextContent() ? number : 0;
  }

  static boolean recognises(Source source, String text) {
    Lines lines = new Lines(text);
    if (titleLine(text) > 0) {
      lines.nextContent();
    }
    List<String> size = lines.nextContent() ? Cells.split(lines.line(), Cells.BLANKS) : List.of();
    if (size.size() != 3 || !size.stream().allMatch(field -> Numbers.natural(field) >= 0)) {
      return false;
    }
    if (source.hint() == Format.MTX) {
      return !text.lines().allMatch(line -> line.matches("[01\\s]*"))
          || size.equals(List.of("1", "1", "1"));
    }
    int sizeLine = lines.number();
    long rows = Numbers.natural(size.get(0));
    long columns = Numbers.natural(size.get(1));
    long entries = 0;
    boolean pairs = true;
    boolean within = true;
    while (lines.nextContent() && (pairs || within)) {
      List<String> fields = Cells.split(lines.line(), Cells.BLANKS);
      long row = fields.size() < 2 ? -1 : Numbers.natural(fields.get(0));
      long column = fields.size() < 2 ? -1 : Numbers.natural(fields.get(1));
      pairs &= fields.size() == 2 && row >= 0 && column >= 0;
      within &= row >= 1 && row <= rows && column >= 1 && column <= columns;
      entries++;
    }
    if (entries == 0 || pairs || !within || rows * columns == 1) {
      // A lone line is a size only if it is too large to be meant as anything else.
      return entries == 0 ? Math.max(rows, columns) > Caps.VERTICES_A_SIDE : pairs;
    }
    if (entries != Numbers.natural(size.get(2))) {
      if (entries > 2 && Numbers.natural(size.get(2)) > entries) {
        throw source.fault(
            sizeLine,
            "this may be a weighted edge, or the size of a matrix that lacks some entries; use"
                + " --format edges or --format mtx");
      }
      return false;
    }
    source.warn(
        sizeLine, "took this line for the size of a matrix; for an edge, use --format edges");
    return true;
  }
}
