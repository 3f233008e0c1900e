package org.maxmin.cli;

import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that makes bash or zsh complete commands and flags.",
    footer = {"", "Example, for ~/.bashrc or ~/.zshrc:", "  source <(maxmin completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  public int run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("maxmin", Commands.parser("")));
    return Exit.DONE;
  }
}
