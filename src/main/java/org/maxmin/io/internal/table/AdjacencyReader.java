package org.maxmin.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Cells;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Source;

/**
 * Reads lines such as {@code ann: tea cake}. A line with nothing before its colon lists items, so
 * that some may go unwanted. In a file with no colon at all, the first word of a line is the buyer.
 */
public final class AdjacencyReader {
  private static final int LINES_SAMPLED = 50;

  private final Source source;
  private final String text;
  private final LabelledEdges market;
  private final boolean colons;
  private final char separator;
  private boolean itemsListed;

  private AdjacencyReader(Source source, String text) {
    this.source = source;
    this.text = text;
    this.market = new LabelledEdges(source);
    this.colons =
        !isFromNetworkx(text)
            && Lines.sample(text, LINES_SAMPLED).stream().anyMatch(AdjacencyReader::hasColon);
    this.separator = separator();
  }

  /** Whether most lines have a colon, and it is not merely part of names such as GO:0005. */
  public static boolean recognises(String text) {
    List<String> lines = Lines.sample(text, LINES_SAMPLED);
    List<String> lists = lines.stream().filter(AdjacencyReader::hasColon).toList();
    List<String> heads =
        lists.stream().map(line -> line.substring(0, Cells.find(line, ':'))).toList();
    boolean spaced = lists.stream().allMatch(line -> isSpaced(line, Cells.find(line, ':')));
    // A comma would separate columns, and a brace opens NetworkX's edge data.
    String marks = spaced ? ",;\t" : ",;\t ";
    Predicate<String> marked = head -> marks.chars().anyMatch(c -> Cells.find(head, (char) c) >= 0);
    boolean plain = heads.stream().map(String::strip).noneMatch(marked.or(h -> h.contains(" {'")));
    boolean most = 2 * lists.size() > lines.size() || (lines.size() == 2 && lists.size() == 1);
    boolean listed = most && plain && (spaced || new Column(heads).areDistinct());
    return listed || isFromNetworkx(text) || lines.get(0).startsWith(": ");
  }

  private static boolean isSpaced(String line, int colon) {
    return colon >= 0 && (colon + 1 == line.length() || Cells.isBlank(line.charAt(colon + 1)));
  }

  private static boolean hasColon(String line) {
    return Cells.find(line, ':') >= 0;
  }

  /** NetworkX's write_adjlist stamps the time in a comment. */
  private static boolean isFromNetworkx(String text) {
    return Lines.preamble(text).contains("\n# GMT ");
  }

  static Graph read(Source source, String text) {
    return new AdjacencyReader(source, text).readAll();
  }

  /** Nested lists, one for each buyer. */
  static Graph read(Source source, Table lists) {
    LabelledEdges market = new LabelledEdges(source);
    for (Row row : lists.rows()) {
      String buyer = "u" + (market.buyers.size() + 1);
      market.buyers.number(row.line(), buyer);
      row.cells().forEach(item -> market.add(row.line(), buyer, item));
    }
    return market.inNumberOrder();
  }

  /** If any list has a comma or semicolon then all are split there, and names may have blanks. */
  private char separator() {
    Lines lines = new Lines(text);
    while (lines.nextContent()) {
      String line = Cells.record(source, lines, Cells.BLANKS);
      int colon = Cells.find(line, ':');
      String list = colons && colon < 0 ? "" : withoutEnding(line.substring(colon + 1));
      if (Cells.find(list, ',') >= 0 || Cells.find(list, ';') >= 0) {
        return Cells.find(list, ',') >= 0 ? ',' : ';';
      }
    }
    return Cells.BLANKS;
  }

  private Graph readAll() {
    Lines lines = new Lines(text);
    for (boolean first = true; lines.nextContent(); first = false) {
      int number = lines.number();
      String line = Cells.record(source, lines, separator);
      int colon = Cells.find(line, ':');
      if (!colons) {
        List<String> words = list(line);
        add(number, words.isEmpty() ? "" : words.get(0), words.stream().skip(1).toList());
      } else if (colon >= 0) {
        String buyer = Cells.split(line.substring(0, colon), '\n').get(0);
        String items = line.substring(colon + 1);
        if (isSpaced(items, Cells.find(items, ':'))) {
          throw source.fault(number, "a second colon: give each buyer a line, or quote the name");
        }
        add(number, buyer, list(items));
      } else if (first) {
        source.warn(number, "skipped " + lines.shown() + " as a title");
      } else {
        throw source.fault(number, "expected 'buyer: item item ...', found " + lines.shown());
      }
    }
    requireOneWayOfSeparating();
    if (itemsListed) {
      return NameSpaces.ofDeclared(source, market.inOrderGiven());
    }
    Graph graph = market.inNumberOrder();
    if (isFromNetworkx(text)) {
      if (!graph.itemLabels().stream().allMatch(market.buyers::has)) {
        throw source.fault(
            "some vertices lack the line that NetworkX gives each, as when names hold blanks or"
                + " the list is multiline; use write_graphml");
      }
      graph = NameSpaces.ofOne(source, graph);
      String first = Cells.split(Lines.sample(text, 1).get(0), separator).get(0);
      if (!graph.buyerLabels().contains(first)
          && source.buyers() == null
          && !source.told(Flag.SWAP)) {
        String taken = "took the lowest number for a buyer, and so the first line for an item's";
        source.suspect(Source.NO_LINE, taken, List.of(List.of(Flag.SWAP)));
      }
      return graph;
    }
    return colons
        ? NameSpaces.ofSuggested(source, graph)
        : NameSpaces.ofEdges(source, graph, false);
  }

  private List<String> list(String cells) {
    String list = withoutEnding(cells);
    if (list.matches("(?s)\\[.*]|\\{.*}")) {
      list = list.substring(1, list.length() - 1);
    }
    return Cells.split(list, separator).stream().filter(item -> !item.isEmpty()).toList();
  }

  private static String withoutEnding(String list) {
    String body = list.stripTrailing();
    boolean ended = body.endsWith(";") || body.endsWith(",");
    String open = ended ? body.substring(0, body.length() - 1) : body;
    // A remark is known by the blank before it.
    return open.stripLeading().startsWith("# ") ? "" : open.strip();
  }

  private void add(int line, String buyer, List<String> items) {
    if (buyer.isEmpty()) {
      itemsListed = true;
      items.forEach(item -> market.items.number(line, item));
    } else {
      market.buyers.number(line, buyer);
      items.forEach(item -> market.add(line, buyer, item));
    }
  }

  /** Where only some lines have commas, "tea cake" would silently become a third item. */
  private void requireOneWayOfSeparating() {
    for (String item : separator == Cells.BLANKS ? List.<String>of() : market.items.labels()) {
      List<String> words = Cells.words(item);
      if (words.size() > 1
          && words.stream().allMatch(market.items::has)
          && !text.contains(Cells.quote(item))) {
        String what =
            " may be one item or several; separate all items by '" + separator + "', or quote it";
        throw source.fault(Lines.numberAt(text, text.indexOf(item)), Source.quote(item) + what);
      }
    }
  }
}
