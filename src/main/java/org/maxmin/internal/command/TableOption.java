package org.maxmin.internal.command;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.text.Table;
import picocli.CommandLine.Option;

/** The flag of every command whose results make a table. */
public final class TableOption {
  @Option(
      names = "--table",
      paramLabel = "latex|markdown",
      description = "Print the results as a table to paste.")
  private Table.@Nullable Style style;

  public boolean wanted() {
    return style != null;
  }

  /** Refuses now, before a long run, to print in two forms at once. */
  public void requireNoJson(boolean json) {
    if (json && wanted()) {
      throw new BadInputException("--table does not go with --json");
    }
  }

  public void print(Table table, Terminal terminal) {
    table.lines(Objects.requireNonNull(style)).forEach(terminal.out()::println);
  }
}
