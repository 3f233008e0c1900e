package org.maxmin.internal.command;

import picocli.CommandLine.Option;

/** A command of the program. It throws what goes wrong, and the caller reports it. */
public abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the job and returns one of the {@link Exit} codes. */
  public abstract int run(Terminal terminal);
}
