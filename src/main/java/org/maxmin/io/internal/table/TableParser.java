package org.maxmin.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.table.Table.Origin;

/** Splits text into a table: finds the separator, and drops comments and empty columns. */
final class TableParser {
  private static final int LINES_SAMPLED = 50;
  private static final Set<String> ARROWS = Set.of("--", "->", "<->", "=>");
  private static final Pattern EDGE_DATA = Pattern.compile("[\\s,;]\\{('|}$)");
  private static final Pattern WEIGHT = Pattern.compile("'weight': (?:np\\.\\w+\\()?([^,})]+)");
  private static final Pattern EXCEL_SEPARATOR = Pattern.compile("\"?sep=(.)\"?");
  private static final Pattern RULE = Pattern.compile("(?=[-=:+|\\s]++$).*(---|===|\\| ?:?-).*");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,\\s]+ +[^,\\s]+ +\\d+,\\d+");

  private final Source source;
  private final char separator;
  private final Map<String, String> shared = new HashMap<>();
  private Origin origin;

  private TableParser(Source source, char separator) {
    this.source = source;
    this.separator = separator;
    this.origin = separator == Cells.BLANKS ? Origin.BLANKS : Origin.DELIMITED;
  }

  /** The table of a text that has a line of content. */
  static Table parse(Source source, String text) {
    Lines lines = new Lines(text);
    List<String> sample = Lines.sample(text, LINES_SAMPLED);
    if (sample.get(0).matches("[^\"]*(\\[\\[|\\{\\{|\\[\\().*")) {
      throw source.fault("cannot read what surrounds the list in " + Source.quote(sample.get(0)));
    }
    Matcher declared = EXCEL_SEPARATOR.matcher(sample.get(0));
    if (declared.matches()) {
      lines.nextContent();
      return new TableParser(source, declared.group(1).charAt(0)).rows(lines);
    }
    if (sample.stream().anyMatch(line -> line.contains("|") && RULE.matcher(line).matches())) {
      return new TableParser(source, '|').rows(lines);
    }
    boolean blanks = Konect.recognises(text) || sample.get(0).startsWith("[,1]");
    char separator = blanks ? Cells.BLANKS : separator(source, sample);
    return new TableParser(source, separator).rows(lines);
  }

  private static char separator(Source source, List<String> sample) {
    List<String> lines = sample.stream().map(TableParser::withoutEdgeData).toList();
    if (new Column(lines).most(DECIMAL_COMMA.asMatchPredicate())) {
      throw source.fault(
          "the commas may separate columns or decimals; use decimal points, or tabs");
    }
    // The first line may be a title.
    List<String> body = lines.size() == 1 ? lines : lines.subList(1, lines.size());
    boolean tabsAreBlanks =
        new Column(body).most(line -> line.contains(",\t") || line.contains(";\t"))
            || (hasOneWidth(body, Cells.BLANKS) && !hasOneWidth(body, '\t'));
    boolean spacedHeader = Cells.find(lines.get(0), '\t') >= 0 && !hasOneWidth(lines, Cells.BLANKS);
    for (char candidate : new char[] {'\t', ';', ',', '|'}) {
      boolean inFirst = separates(lines.get(0), candidate) && Cells.find(lines.get(0), ' ') < 0;
      Predicate<String> split =
          line -> inFirst ? Cells.find(line, candidate) >= 0 : separates(line, candidate);
      if (!(candidate == '\t' && tabsAreBlanks && !spacedHeader) && new Column(body).most(split)) {
        return candidate;
      }
    }
    return Cells.BLANKS;
  }

  /** A mark at the very end of a line may just close it, as in "ann tea;". */
  private static boolean separates(String line, char candidate) {
    int at = Cells.find(line, candidate);
    return at >= 0 && at < line.length() - 1;
  }

  private static boolean hasOneWidth(List<String> lines, char separator) {
    return lines.stream().map(line -> Cells.split(line, separator).size()).distinct().count() == 1;
  }

  private static String withoutEdgeData(String line) {
    Matcher data = EDGE_DATA.matcher(line);
    return line.endsWith("}") && data.find() ? line.substring(0, data.start()) : line;
  }

  private Table rows(Lines lines) {
    List<Row> rows = new ArrayList<>();
    List<Row> commented = new ArrayList<>();
    while (lines.next()) {
      int number = lines.number();
      if (Lines.isComment(lines.line())) {
        // As in "#1,tea", where the mark is followed at once by a name.
        if (commented.size() < LINES_SAMPLED && lines.line().matches(".[\\p{L}\\p{N}].*")) {
          commented.add(new Row(number, cells(lines.line().substring(1))));
        }
      } else if (RULE.matcher(lines.line()).matches()) {
        rule(lines, rows);
      } else if (!Lines.isBlank(lines.line())) {
        Row row = new Row(number, cells(Cells.record(source, lines, separator)));
        if (!row.cells().stream().allMatch(String::isEmpty)) {
          Caps.edges(source, number, rows.size());
          rows.add(row);
        }
      }
    }
    if (rows.isEmpty()) {
      throw source.fault("the table has no rows");
    }
    Table table = new Table(rows, origin);
    int width = commented.isEmpty() ? 0 : table.width();
    commented.removeIf(row -> row.width() != width || Headings.namesBothEnds(row));
    String cure = "skipped this row as a comment; quote a name that starts so";
    commented.forEach(row -> source.warn(row.line(), cure));
    return table;
  }

  /** A drawn line is no row. That of Markdown has the header above it, and prose above that. */
  private void rule(Lines lines, List<Row> rows) {
    if (lines.line().contains("|") && !lines.line().contains("+") && !rows.isEmpty()) {
      if (origin == Origin.HEADED) {
        throw source.fault(lines.number(), "a second table starts here; a file must hold just one");
      }
      origin = rows.get(rows.size() - 1).width() > 1 ? Origin.HEADED : origin;
      List<Row> prose = rows.subList(0, rows.size() - (origin == Origin.HEADED ? 1 : 0));
      prose.forEach(row -> source.warn(row.line(), "skipped " + row.shown() + " as a title"));
      prose.clear();
    }
  }

  private List<String> cells(String line) {
    if (separator == '|' && line.strip().matches("\\|.*\\|")) {
      // Bars frame a drawn table, where a bar in a name is escaped and a name may be in bold.
      return Stream.of(line.strip().replaceAll("^.|.$", "").split("(?<!\\\\)\\|", -1))
          .map(cell -> cell.strip().replace("\\|", "|").replaceAll("^(\\*\\*|`)(.+)\\1$", "$2"))
          .toList();
    }
    String plain = withoutEdgeData(line.endsWith(" ") ? line.stripTrailing() : line);
    boolean hasData = plain.length() < line.stripTrailing().length();
    boolean closed = separator == Cells.BLANKS && (plain.endsWith(";") || plain.endsWith(","));
    String open = closed ? plain.substring(0, plain.length() - 1) : plain;
    List<String> cells = Cells.split(hasData || closed ? open : line, separator);
    if (separator == Cells.BLANKS && cells.size() == 3 && ARROWS.contains(cells.get(1))) {
      cells.remove(1);
    }
    if (hasData && cells.size() == 1) {
      throw source.fault("this is NetworkX's multiline list, which is not read; use write_graphml");
    } else if (hasData) {
      origin = Origin.PAIRS;
      cells.add(weightIn(line));
    }
    // Most cells of a large table are repeats, which then take no memory of their own.
    cells.replaceAll(cell -> shared.computeIfAbsent(cell, first -> first));
    return cells;
  }

  /** The weight in a printed Python dictionary, or 1. */
  static String weightIn(String data) {
    Matcher weight = WEIGHT.matcher(data);
    return weight.find() ? weight.group(1) : "1";
  }
}
