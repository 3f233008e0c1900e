package org.maxmin.io.internal;

/** An answer that the user can give where a file leaves a question open. */
public enum Flag {
  EDGES("format", "--format edges", "an edge in each row"),
  MATRIX("format", "--format matrix", "a matrix"),
  LISTS("format", "--format adjacency", "a list for each buyer"),
  MTX("format", "--format mtx", "entries under their size"),
  HEADER("header", "--header", "a header"),
  NO_HEADER("header", "--no-header", "no header"),
  ROW_NAMES("row names", "--row-names", "row names in the first column"),
  NO_ROW_NAMES("row names", "--no-row-names", "data in the first column"),
  COLUMNS("sides", "--sides columns", "a buyer and then an item"),
  ALTERNATE("sides", "--sides alternate", "one set of names as in NetworkX"),
  SWAP("swap", "--swap-sides", "exchanged sides");

  private final String question;
  final String spelling;
  final String meaning;

  Flag(String question, String spelling, String meaning) {
    this.question = question;
    this.spelling = spelling;
    this.meaning = meaning;
  }

  public boolean contradicts(Flag other) {
    return other != this && question.equals(other.question);
  }
}
