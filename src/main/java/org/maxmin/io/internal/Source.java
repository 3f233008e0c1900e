package org.maxmin.io.internal;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/** One file being read: its name, what the caller has told of it, and the way to complain. */
public final class Source {
  /** Stands for the line of a fault that belongs to the whole file. */
  public static final long NO_LINE = 0;

  private static final int LONGEST_QUOTATION = 60;
  private static final int MOST_WARNINGS = 20;

  private final String file;
  private final String graphName;
  private final String extension;
  private final Set<Flag> flags;
  private final @Nullable Integer buyers;
  private final Consumer<String> warnings;
  final Queue<Doubt> suspicions = new ArrayDeque<>();
  private Set<String> warned = new HashSet<>();
  private boolean trial;
  private boolean askedForBuyers;
  private boolean table;

  public Source(String file, Set<Flag> flags, @Nullable Integer buyers, Consumer<String> warnings) {
    this.file = file;
    this.flags = flags;
    this.buyers = buyers;
    this.warnings = warnings;
    String name = file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)\\.gz$", "");
    int dot = name.lastIndexOf('.');
    extension = dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
    String stem = dot > 0 ? name.substring(0, dot) : name;
    // KONECT calls its files out.NAME.
    boolean konect = stem.equals("out") && extension.length() > "edgelist".length();
    this.graphName = konect ? name.substring(dot + 1) : stem;
  }

  /** The same file under further flags. A trial warns of nothing. */
  Source with(List<Flag> more, boolean onTrial) {
    Set<Flag> all = new HashSet<>(flags);
    all.addAll(more);
    Source other = new Source(file, all, buyers, warnings);
    other.warned = warned;
    other.trial = onTrial;
    return other;
  }

  public boolean onTrial() {
    return trial;
  }

  public String graphName() {
    return graphName;
  }

  public String extension() {
    return extension;
  }

  public boolean told(Flag flag) {
    return flags.contains(flag);
  }

  public boolean allows(Flag flag) {
    return flags.stream().noneMatch(flag::contradicts);
  }

  public @Nullable Integer buyers() {
    askedForBuyers = true;
    return buyers;
  }

  /** Notes that the flags about headers and row names apply. */
  public void holdsTable() {
    table = true;
  }

  /** The graph as the caller asked for it. Refuses a flag that its reader had no use for. */
  public Graph finish(Graph graph) {
    requireFlagsUsed();
    return told(Flag.SWAP) ? graph.swapSides() : graph;
  }

  public void requireFlagsUsed() {
    if (buyers != null && !askedForBuyers) {
      throw fault("--buyers is for graphs without sides, and this file has its own");
    }
    for (Flag flag : List.of(Flag.HEADER, Flag.NO_HEADER, Flag.ROW_NAMES, Flag.NO_ROW_NAMES)) {
      if (!table && told(flag)) {
        throw fault(flag.spelling + " is for edge lists and matrices in tables");
      }
    }
  }

  public BadInputException fault(String cause) {
    return fault(NO_LINE, cause);
  }

  public BadInputException fault(long line, String cause) {
    return new BadInputException(place(line) + cause);
  }

  public void warn(String cause) {
    warn(NO_LINE, cause);
  }

  /** Warns once of each cause, so that a long stream does not repeat itself. */
  public synchronized void warn(long line, String cause) {
    if (!trial && warned.size() < MOST_WARNINGS && warned.add(cause)) {
      warnings.accept(place(line) + cause);
    }
  }

  /** Notes other readings, of which {@link Doubt#settle} warns if they give another graph. */
  public void suspect(long line, String taken, List<List<Flag>> others) {
    suspicions.add(new Doubt(line, taken, others));
  }

  private String place(long line) {
    return line <= NO_LINE ? file + ": " : file + ":" + line + ": ";
  }

  /** The index, from 0, of a field that counts from 1. */
  public int index(long line, String what, String field, int size) {
    long index = Numbers.natural(field);
    if (index < 1 || index > size) {
      throw fault(line, what + " " + quote(field) + " is not a number from 1 to " + size);
    }
    return (int) index - 1;
  }

  /** Text from the file, made short and harmless for a message. */
  public static String quote(String text) {
    boolean cut = text.length() > LONGEST_QUOTATION;
    String shown = cut ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** A count with its noun, as in "1 entry" and "2 entries". */
  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }
}
