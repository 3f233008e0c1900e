package org.maxmin.io;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;

/** What a caller knows about a file that its content may leave open. Immutable. */
public final class ReadOptions {
  final @Nullable Format format;
  final @Nullable Integer buyers;
  final @Nullable Sides sides;
  final @Nullable Boolean header;
  final boolean swapped;
  final Consumer<String> warnings;

  private ReadOptions(
      @Nullable Format format,
      @Nullable Integer buyers,
      @Nullable Sides sides,
      @Nullable Boolean header,
      boolean swapped,
      Consumer<String> warnings) {
    this.format = format;
    this.buyers = buyers;
    this.sides = sides;
    this.header = header;
    this.swapped = swapped;
    this.warnings = warnings;
  }

  /** Everything is taken from the content, and warnings go to standard error. */
  public static ReadOptions defaults() {
    return new ReadOptions(
        null,
        null,
        null,
        null,
        false,
        message -> System.err.println("maxmin: warning: " + message));
  }

  public ReadOptions withFormat(Format known) {
    if (!known.readable()) {
      throw new BadInputException(
          "cannot read " + known + "; the formats read are " + Format.names(Format::readable));
    }
    return new ReadOptions(known, buyers, sides, header, swapped, warnings);
  }

  /** In a file without sides, the first so many vertices are the buyers. */
  public ReadOptions withBuyers(int count) {
    if (count < 1) {
      throw new BadInputException("--buyers must be at least 1, not " + count);
    }
    return new ReadOptions(format, count, sides, header, swapped, warnings);
  }

  public ReadOptions withSides(Sides reading) {
    return new ReadOptions(format, buyers, reading, header, swapped, warnings);
  }

  /** Whether the first row of a table names its columns. */
  public ReadOptions withHeader(boolean present) {
    return new ReadOptions(format, buyers, sides, present, swapped, warnings);
  }

  /** Exchanges buyers and items once they are read. */
  public ReadOptions withSwappedSides() {
    return new ReadOptions(format, buyers, sides, header, true, warnings);
  }

  public ReadOptions withWarnings(Consumer<String> listener) {
    return new ReadOptions(format, buyers, sides, header, swapped, listener);
  }
}
