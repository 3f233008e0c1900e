package org.maxmin.cli;

import picocli.CommandLine.Option;

/** A command of the program. It throws what goes wrong, and {@link Commands} reports it. */
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Does the job and returns one of the {@link Exit} codes. */
  abstract int run(Terminal terminal);
}
