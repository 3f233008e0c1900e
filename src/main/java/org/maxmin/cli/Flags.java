package org.maxmin.cli;

import java.util.Arrays;
import org.maxmin.graph.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Refuses flags that would have no effect in the mode that a command is in. */
final class Flags {
  private Flags() {}

  static void refuse(CommandSpec command, String reason, String... names) {
    for (String name : names) {
      if (command.commandLine().getParseResult().hasMatchedOption(name)) {
        throw new BadInputException(name + " " + reason);
      }
    }
  }

  static void refuseAllBut(CommandSpec command, String reason, String... allowed) {
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
      if (!Arrays.asList(allowed).contains(given.longestName())) {
        throw new BadInputException(given.longestName() + " " + reason);
      }
    }
  }
}
