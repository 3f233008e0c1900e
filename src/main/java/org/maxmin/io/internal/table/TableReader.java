package org.maxmin.io.internal.table;

import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.sparse.MatrixMarketReader;
import org.maxmin.io.internal.table.Table.Origin;

/** Reads a table in the way that {@link Evidence} supports, and notes on the graph which it was. */
public final class TableReader {
  private TableReader() {}

  /** Reads a text, where {@code hint} is the format that its extension suggests. */
  public static Graph read(Source source, String text, @Nullable Flag hint) {
    if (source.told(Flag.LISTS)) {
      return lists(source, text);
    }
    if (!source.told(Flag.MATRIX) && Konect.recognises(text)) {
      return Konect.read(source, text);
    }
    boolean nested = BracketParser.recognises(text);
    Table whole = nested ? BracketParser.parse(source, text) : TableParser.parse(source, text);
    // The first of several lists would pass for a title.
    boolean lists = hint == Flag.LISTS && facts(source, whole).mayBeLists();
    Table table = lists ? whole : Margins.trim(source, whole);
    Reading reading = shape(source, table, hint);
    if (reading == Reading.SIZED) {
      return MatrixMarketReader.read(source, text).withReadAs(reading.words);
    }
    return reading == Reading.LISTS
        ? lists(source, text).withReadAs(reading.words)
        : read(source, table, reading);
  }

  /** Reads a list for each buyer. */
  public static Graph lists(Source source, String text) {
    return BracketParser.recognises(text)
        ? AdjacencyReader.read(source, BracketParser.parse(source, text))
        : AdjacencyReader.read(source, text);
  }

  public static Graph read(Source source, Table table) {
    return read(source, table, shape(source, table, null));
  }

  private static Graph read(Source source, Table table, Reading reading) {
    Graph graph =
        switch (reading) {
          case MATRIX -> matrix(source, table);
          case LISTS -> AdjacencyReader.read(source, table).withReadAs(reading.words);
          default -> edges(source, table, reading == Reading.NUMBERED);
        };
    boolean guessed = !source.told(reading.flag());
    if (guessed && graph.edges() > 2 && graph.edges() == (long) graph.buyers() * graph.items()) {
      source.warn(
          "read as " + graph.readAs().orElse("") + ", in which every buyer wants every item");
    }
    return graph;
  }

  private static Facts facts(Source source, Table table) {
    return new Facts(source, table, source.told(Flag.HEADER), source.told(Flag.NO_HEADER));
  }

  private static Reading shape(Source source, Table table, @Nullable Flag hint) {
    if (table.origin() != Origin.LISTS
        && table.all(row -> row.width() < 2)
        && source.allows(Flag.EDGES)) {
      throw source.fault(
          table.first().line(),
          "cannot tell the format: expected an edge 'buyer item', a list 'buyer: item item' or a"
              + " matrix row, found "
              + table.first().shown());
    }
    source.holdsTable();
    return Evidence.SHAPE.answer(source, facts(source, table), Source.NO_LINE, "the table", hint);
  }

  private static boolean hasHeader(Source source, Facts facts, Question question) {
    source.holdsTable();
    Row top = facts.top;
    return question.answer(source, facts, top.line(), top.shown(), null) == Reading.HEADER;
  }

  /** Reads a table of edges, whose first column may number them. */
  public static Graph edges(Source source, Table whole, boolean numbered) {
    Table table = numbered ? whole.withCells(row -> row.from(1)) : whole;
    boolean unnumbered = whole.first().number(0) < 0 && whole.body().column(0).areNatural();
    if (numbered && (unnumbered || Margins.hasCorner(whole))) {
      table = new Table(table.rows(), Origin.HEADED);
    }
    boolean header = hasHeader(source, facts(source, table), Evidence.TOP_OF_EDGES);
    return EdgeListReader.read(source, table, header, numbered);
  }

  public static Graph matrix(Source source, Table table) {
    boolean header = hasHeader(source, facts(source, table), Evidence.TOP_OF_MATRIX);
    Facts facts = new Facts(source, table, header, !header);
    int line = facts.data.first().line();
    Reading left = Evidence.LEFT_OF_MATRIX.answer(source, facts, line, "the first column", null);
    return MatrixReader.read(source, table, header, left == Reading.ROW_NAMES);
  }
}
