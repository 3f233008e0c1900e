package org.maxmin.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Results as a table to paste into a paper or a web page. Every cell stays text. */
public final class Table {
  /** The languages that a table is written in. */
  public enum Style {
    LATEX,
    MARKDOWN
  }

  private static final Pattern FIGURES = Pattern.compile("[-\\d./]+");
  private static final Pattern MARKDOWN_SIGN = Pattern.compile("[\\\\`*_\\[\\]<>|&~$]");

  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public Table(List<String> header) {
    this.header = List.copyOf(header);
  }

  /** Adds a row, with a cell for each column. */
  public Table row(List<?> cells) {
    rows.add(cells.stream().map(String::valueOf).toList());
    return this;
  }

  /**
   * Adds a sentence below the table, for what a reader of the rows must know. Repeats count once.
   */
  public Table note(String sentence) {
    if (!notes.contains(sentence)) {
      notes.add(sentence);
    }
    return this;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  public List<String> lines(Style style) {
    UnaryOperator<String> escape = style == Style.LATEX ? Tex::text : Table::markdownText;
    List<String> lines = style == Style.LATEX ? latex() : markdown();
    notes.forEach(note -> lines.addAll(List.of("", escape.apply(note))));
    return lines;
  }

  private List<String> latex() {
    UnaryOperator<String> ended = cells -> cells + " \\\\";
    List<String> lines = new ArrayList<>();
    lines.add("\\begin{tabular}{" + alignments("l", "r") + "}");
    lines.addAll(List.of("\\hline", ended.apply(joined(header, Tex::text, " & ")), "\\hline"));
    rows.forEach(row -> lines.add(ended.apply(joined(row, Tex::text, " & "))));
    lines.addAll(List.of("\\hline", "\\end{tabular}"));
    return lines;
  }

  private List<String> markdown() {
    List<String> lines = new ArrayList<>();
    lines.add(markdownRow(header));
    lines.add("|" + alignments("---|", "--:|"));
    rows.forEach(row -> lines.add(markdownRow(row)));
    return lines;
  }

  private static String markdownRow(List<String> cells) {
    return "| " + joined(cells, Table::markdownText, " | ") + " |";
  }

  private static String markdownText(String raw) {
    return MARKDOWN_SIGN.matcher(TextReport.printable(raw)).replaceAll("\\\\$0");
  }

  private static String joined(List<String> cells, UnaryOperator<String> escape, String between) {
    return cells.stream().map(escape).collect(Collectors.joining(between));
  }

  /** Columns of figures go to the right. */
  private String alignments(String left, String right) {
    return IntStream.range(0, header.size())
        .mapToObj(column -> holdsFigures(column) ? right : left)
        .collect(Collectors.joining());
  }

  private boolean holdsFigures(int column) {
    return rows.stream().allMatch(row -> FIGURES.matcher(row.get(column)).matches());
  }
}
