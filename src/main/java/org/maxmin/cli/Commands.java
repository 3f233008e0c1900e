package org.maxmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.maxmin.adversary.internal.command.EvaluateCommand;
import org.maxmin.benchmark.internal.command.BenchmarkCommand;
import org.maxmin.certificate.internal.command.VerifyCommand;
import org.maxmin.explain.internal.command.ExplainCommand;
import org.maxmin.explore.census.internal.command.CensusCommand;
import org.maxmin.explore.hunt.internal.command.HuntCommand;
import org.maxmin.game.CheckFailedException;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.internal.command.ConvertCommand;
import org.maxmin.graph.internal.command.GenerateCommand;
import org.maxmin.heuristic.internal.command.OrderCommand;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.paper.internal.command.ReproduceCommand;
import org.maxmin.regress.internal.command.RegressCommand;
import org.maxmin.solver.internal.command.SolveCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that was asked for, runs it, and turns each failure into one message. */
@Command(
    name = "maxmin",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    description = "An exact solver for the max-min greedy matching game.",
    footer = {
      "",
      "Examples:",
      "  maxmin solve instances/fano.mtx",
      "  maxmin solve instances/plane-4.mtx --certificate plane-4.cert",
      "  maxmin verify plane-4.cert",
      "  maxmin generate cycle 5 | maxmin solve - --json",
      "",
      "Exit codes: 0 done, 1 a check failed, 2 bad usage or input, 3 stopped by a",
      "limit, 70 internal error. 'maxmin help COMMAND' describes a command."
    })
final class Commands {
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          SolveCommand.class,
          VerifyCommand.class,
          ExplainCommand.class,
          EvaluateCommand.class,
          OrderCommand.class,
          ReproduceCommand.class,
          RegressCommand.class,
          CensusCommand.class,
          HuntCommand.class,
          GenerateCommand.class,
          ConvertCommand.class,
          BenchmarkCommand.class,
          CompletionCommand.class);

  private Commands() {}

  static int run(Terminal terminal, String... args) {
    return run(() -> parser(args.length == 0 ? "" : args[0]), terminal, args);
  }

  /** Runs the command that this parser finds, which may be its own top command. */
  static int run(Supplier<CommandLine> parser, Terminal terminal, String... args) {
    try {
      return dispatch(parser.get(), terminal, args);
    } catch (ParameterException usage) {
      terminal.err().println("maxmin: " + usage.getMessage());
      UnmatchedArgumentException.printSuggestions(usage, terminal.err());
      String command = usage.getCommandLine().getCommandSpec().qualifiedName();
      terminal.err().println("Try '" + command + " --help'.");
      return Exit.BAD_INPUT;
    } catch (BadInputException input) {
      terminal.err().println("maxmin: " + input.getMessage());
      return Exit.BAD_INPUT;
    } catch (CheckFailedException check) {
      terminal.err().println("maxmin: check failed: " + check.getMessage());
      return Exit.CHECK_FAILED;
    } catch (OutOfMemoryError memory) {
      terminal.err().println(Exit.OUT_OF_MEMORY);
      return Exit.STOPPED;
    } catch (RuntimeException | Error bug) {
      terminal.err().println("maxmin: internal error; please report it with the input and this:");
      bug.printStackTrace(terminal.err());
      return Exit.INTERNAL_ERROR;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  /** The parser for one command if it exists, else for all: each costs start-up time. */
  static CommandLine parser(String wanted) {
    CommandLine parser = new CommandLine(new Commands());
    List<Class<? extends Subcommand>> named =
        ALL.stream()
            .filter(type -> type.getSimpleName().equalsIgnoreCase(wanted + "Command"))
            .toList();
    (named.isEmpty() ? ALL : named).forEach(parser::addSubcommand);
    return named.isEmpty() ? parser.addSubcommand(new HelpCommand()) : parser;
  }

  private static int dispatch(CommandLine parser, Terminal terminal, String... args) {
    parser.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    ParseResult parsed = parser.setOut(terminal.out()).setErr(terminal.err()).parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Exit.DONE;
    }
    ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (chosen.commandSpec().userObject() instanceof Subcommand command) {
      return OutputFiles.run(command, chosen.matchedOptionsSet(), terminal);
    }
    parser.usage(terminal.err());
    return Exit.BAD_INPUT;
  }

  /** The version that the build wrote beside this class. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      try (InputStream in = Commands.class.getResourceAsStream("version.txt")) {
        byte[] version = Objects.requireNonNull(in).readAllBytes();
        return new String[] {"maxmin " + new String(version, UTF_8).strip()};
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
