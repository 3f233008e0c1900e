package org.maxmin.internal.command;

import java.time.Duration;
import java.util.Arrays;
import org.maxmin.graph.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Refuses flags that have a bad value, or would have no effect in the mode that a command is in.
 */
public final class Flags {
  private static final double MOST_SECONDS = 1e9;

  private Flags() {}

  public static boolean given(CommandSpec command, String name) {
    return command.commandLine().getParseResult().hasMatchedOption(name);
  }

  public static Duration positiveSeconds(String flag, double seconds) {
    if (Double.isNaN(seconds) || seconds <= 0) {
      throw new BadInputException(flag + " must be a number of seconds above 0");
    }
    return Duration.ofNanos((long) (Math.min(seconds, MOST_SECONDS) * 1e9));
  }

  public static void refuse(CommandSpec command, String reason, String... names) {
    for (String name : names) {
      if (given(command, name)) {
        throw new BadInputException(name + " " + reason);
      }
    }
  }

  public static void refuseAllBut(CommandSpec command, String reason, String... allowed) {
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
      if (!Arrays.asList(allowed).contains(given.longestName())) {
        throw new BadInputException(given.longestName() + " " + reason);
      }
    }
  }
}
