package org.maxmin.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.Source;

/** What a caller knows about a file that its content may leave open. Immutable. */
public final class ReadOptions {
  final @Nullable Format format;
  private final @Nullable Integer buyers;
  private final List<Flag> flags;
  private final Consumer<String> warnings;

  private ReadOptions(
      @Nullable Format format, @Nullable Integer buyers, List<Flag> flags, Consumer<String> warn) {
    this.format = format;
    this.buyers = buyers;
    this.flags = flags;
    this.warnings = warn;
  }

  /** Everything is taken from the content, and warnings go to standard error. */
  public static ReadOptions defaults() {
    return new ReadOptions(
        null, null, List.of(), message -> System.err.println("maxmin: warning: " + message));
  }

  public ReadOptions withFormat(Format known) {
    if (!known.readable()) {
      throw new BadInputException(
          "cannot read " + known + "; the formats read are " + Format.names(Format::readable));
    }
    return new ReadOptions(known, buyers, flags, warnings);
  }

  /** In a file without sides, the first so many vertices are the buyers. */
  public ReadOptions withBuyers(int count) {
    if (count < 1) {
      throw new BadInputException("--buyers must be at least 1, not " + count);
    }
    return new ReadOptions(format, count, flags, warnings);
  }

  public ReadOptions withSides(Sides reading) {
    return with(reading == Sides.COLUMNS ? Flag.COLUMNS : Flag.ALTERNATE);
  }

  /** Whether the first row of a table names its columns. */
  public ReadOptions withHeader(boolean present) {
    return with(present ? Flag.HEADER : Flag.NO_HEADER);
  }

  /** Whether the first column of a table names its rows: numbers of edges, or labels of buyers. */
  public ReadOptions withRowNames(boolean present) {
    return with(present ? Flag.ROW_NAMES : Flag.NO_ROW_NAMES);
  }

  /** Exchanges buyers and items once they are read. */
  public ReadOptions withSwappedSides() {
    return with(Flag.SWAP);
  }

  public ReadOptions withWarnings(Consumer<String> listener) {
    return new ReadOptions(format, buyers, flags, listener);
  }

  private ReadOptions with(Flag flag) {
    List<Flag> all = new ArrayList<>(List.of(flag));
    flags.stream().filter(other -> !other.contradicts(flag)).forEach(all::add);
    return new ReadOptions(format, buyers, all, warnings);
  }

  Source source(String file) {
    Set<Flag> all = new HashSet<>(flags);
    Optional.ofNullable(format).map(Format::flag).ifPresent(all::add);
    return new Source(file, all, buyers, warnings);
  }
}
