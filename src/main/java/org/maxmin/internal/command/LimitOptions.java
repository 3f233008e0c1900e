package org.maxmin.internal.command;

import org.maxmin.game.Limits;
import picocli.CommandLine.Option;

/** The flags of every command that may run long and makes random choices. */
public final class LimitOptions extends TimeOptions {
  @Option(names = "--seed", paramLabel = "N", description = "Seed of random choices (default: 0).")
  private long seed;

  @Override
  public Limits untimed(Terminal terminal) {
    return super.untimed(terminal).withSeed(seed);
  }
}
