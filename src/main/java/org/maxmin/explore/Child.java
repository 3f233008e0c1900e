package org.maxmin.explore;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Program;

/**
 * Runs another program, with no shell between, and never lets it outlive the call.
 *
 * @deprecated no part of the API; use {@link ProcessBuilder}
 */
@Deprecated
public final class Child {
  /**
   * How a program ended.
   *
   * @param stopped whether a limit was reached, so that its output may be cut short
   * @param complaint the start of its standard error
   */
  public record Ending(boolean stopped, int exit, String complaint) {
    @Override
    public String toString() {
      return new Program.Ending(stopped, exit, complaint).toString();
    }
  }

  private Child() {}

  /** Hands over each line of standard output as it comes. */
  public static Ending run(List<String> command, Limits limits, Consumer<String> lines) {
    try {
      Program.Ending ending = Program.run(command, limits, lines);
      return new Ending(ending.stopped(), ending.exit(), ending.complaint());
    } catch (CancellationException interrupt) {
      throw new Stopped();
    }
  }
}
