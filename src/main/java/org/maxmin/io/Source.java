package org.maxmin.io;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/** One file being read: its name, the caller's options, and the way to complain about it. */
final class Source {
  /** Stands for the line of a fault that belongs to the whole file. */
  static final long NO_LINE = 0;

  private static final int LONGEST_QUOTATION = 60;
  private static final int MOST_WARNINGS = 20;

  private final String file;
  private final String graphName;
  private final String extension;
  private final ReadOptions options;
  private final Set<String> warned = new HashSet<>();
  private boolean askedForBuyers;
  private boolean askedForHeader;

  Source(String file, ReadOptions options) {
    this.file = file;
    this.options = options;
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    if (name.toLowerCase(Locale.ROOT).endsWith(".gz")) {
      name = name.substring(0, name.length() - ".gz".length());
    }
    int dot = name.lastIndexOf('.');
    this.extension = dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    String stem = dot > 0 ? name.substring(0, dot) : name;
    // KONECT calls its files out.NAME.
    boolean konect = stem.equals("out") && extension.length() > "edgelist".length();
    this.graphName = konect ? name.substring(dot + 1) : stem;
  }

  String graphName() {
    return graphName;
  }

  String extension() {
    return extension;
  }

  /** The format that the caller insists on. */
  @Nullable Format format() {
    return options.format;
  }

  /** The format that the extension suggests. */
  @Nullable Format hint() {
    return Format.find(extension).orElse(null);
  }

  @Nullable Sides sides() {
    return options.sides;
  }

  @Nullable Integer buyers() {
    askedForBuyers = true;
    return options.buyers;
  }

  @Nullable Boolean header() {
    askedForHeader = true;
    return options.header;
  }

  /** The graph as the caller asked for it. Refuses an option that its reader had no use for. */
  Graph finish(Graph graph) {
    requireOptionsUsed();
    return options.swapped ? graph.swapSides() : graph;
  }

  void requireOptionsUsed() {
    if (options.buyers != null && !askedForBuyers) {
      throw fault("--buyers is for graphs without sides, and this file has its own");
    }
    if (options.header != null && !askedForHeader) {
      throw fault("--header and --no-header are for edge lists and matrices in tables");
    }
  }

  BadInputException fault(String cause) {
    return fault(NO_LINE, cause);
  }

  BadInputException fault(long line, String cause) {
    return new BadInputException(place(line) + cause);
  }

  /** Warns once of each cause, so that a long stream does not repeat itself. */
  synchronized void warn(long line, String cause) {
    if (warned.size() < MOST_WARNINGS && warned.add(cause)) {
      options.warnings.accept(place(line) + cause);
    }
  }

  private String place(long line) {
    return line <= NO_LINE ? file + ": " : file + ":" + line + ": ";
  }

  /** Text from the file, made short and harmless for a message. */
  static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTATION;
    String shown = cut ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** A count with its noun, as in "1 entry" and "2 entries". */
  static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
