package org.maxmin.io;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.internal.Flag;

/** The kinds of graph file. Each prints as its name on the command line. */
public enum Format {
  /** Matrix Market. */
  MTX("mm matrix-market matrixmarket"),
  /** One graph a line. Reading takes sparse6 lines too. */
  GRAPH6("g6"),
  /** One graph a line. Reading takes graph6 lines too. */
  SPARSE6("s6"),
  /** An edge list: a buyer and an item on each line. */
  EDGES("edgelist edge-list el ncol konect"),
  /** A table or nested list with a row for each buyer and a column for each item. */
  MATRIX("biadjacency"),
  /** Lines such as {@code ann: tea cake}. */
  ADJACENCY("adj adjlist adjacency-list"),
  JSON("jsonl"),
  GRAPHML("graphmlz"),
  GML(""),
  DOT("gv"),
  TIKZ("tex"),
  PAJEK("net"),
  /** The parity-check matrix of an LDPC code. */
  ALIST(""),
  /** The two-layer graphs of the PACE challenge, which start with {@code p ocr}. */
  PACE("ocr");

  private final String otherNames;

  Format(String otherNames) {
    this.otherNames = otherNames;
  }

  /** The format of this name or usual file extension, in any case. */
  public static Format named(String name) {
    String unknown = "no format is called '" + name + "'; there are ";
    return find(name).orElseThrow(() -> new BadInputException(unknown + names(format -> true)));
  }

  /** The same as {@link #named}, but empty where that refuses. */
  public static Optional<Format> find(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    return Arrays.stream(values())
        .filter(one -> List.of((one + " " + one.otherNames).split(" ")).contains(word))
        .findFirst();
  }

  static String names(Predicate<Format> wanted) {
    return String.join(", ", Arrays.stream(values()).filter(wanted).map(Format::toString).toList());
  }

  boolean readable() {
    return this != TIKZ;
  }

  boolean writable() {
    return this != GRAPHML && this != GML && this != PAJEK && this != ALIST && this != PACE;
  }

  /** The flag for a format that a table may be in. */
  @Nullable Flag flag() {
    return Map.of(EDGES, Flag.EDGES, MATRIX, Flag.MATRIX, ADJACENCY, Flag.LISTS, MTX, Flag.MTX)
        .get(this);
  }

  /** Whether a file may hold many graphs, one a line. */
  public boolean holdsManyGraphs() {
    return this == GRAPH6 || this == SPARSE6 || this == JSON;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
