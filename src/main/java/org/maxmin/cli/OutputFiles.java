package org.maxmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What holds for every flag that names a file to write, in whichever command: {@code -} is standard
 * output, and a name that promises another format is refused.
 */
final class OutputFiles {
  /** The flags, each with the endings of its format; none if it has no single format. */
  static final Map<String, List<String>> FLAGS =
      Map.of(
          "--output", List.of(),
          "--certificate", List.of(),
          "--svg", List.of("svg", "xml"),
          "--html", List.of("html", "htm"),
          "--tikz", List.of("tex", "tikz"),
          "--csv", List.of("csv"),
          "--junit", List.of("xml"));

  private static final String NO_PLAIN_TEXT =
      "pdf|e?ps|png|jpe?g|gif|webp|tiff?|bmp|emf|svgz?|html?|xlsx?|ods|docx?|pptx?|parquet"
          + "|zip|tar|tgz|xz|bz2|zst|7z";
  private static final String OTHER_TEXT = "tex|tikz|csv|json|xml|md|mtx|dot|graphml";

  private OutputFiles() {}

  static int run(Subcommand command, Set<OptionSpec> given, Terminal terminal) {
    List<OptionSpec> dashes = new ArrayList<>();
    for (OptionSpec option : given) {
      if (option.getValue() instanceof Path file) {
        check(option, file.toString());
        if (file.toString().equals("-") && FLAGS.containsKey(option.longestName())) {
          dashes.add(option);
        }
      }
    }
    if (dashes.size() > 1) {
      throw new BadInputException(
          dashes.get(0).longestName()
              + " and "
              + dashes.get(1).longestName()
              + " cannot both go to standard output");
    }
    if (dashes.isEmpty()) {
      return command.run(terminal);
    }
    if (dashes.get(0).longestName().equals("--output")) {
      dashes.get(0).setValue(null);
      return command.run(terminal);
    }
    return runThroughFile(command, dashes.get(0), terminal);
  }

  private static void check(OptionSpec option, String name) {
    String flag = option.longestName();
    boolean folder = option.paramLabel().matches("DIR|FOLDER");
    if (name.equals("-") && (folder || flag.equals("--baseline"))) {
      throw new BadInputException(
          flag + " needs a " + (folder ? "folder" : "file") + ", not -; for that name write ./-");
    }
    List<String> own = FLAGS.get(flag);
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String ending = plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    if (own == null || own.contains(ending)) {
      return;
    }
    if (ending.matches(NO_PLAIN_TEXT) || (!own.isEmpty() && ending.matches(OTHER_TEXT))) {
      String advice =
          own.isEmpty()
              ? "it writes plain text, gzipped if the name ends in .gz"
              : "let the name end in ." + own.get(0) + ", and convert that file";
      throw new BadInputException(name + ": " + flag + " writes no ." + ending + "; " + advice);
    }
  }

  /**
   * The command writes a file as ever, so that it arrives whole or not at all, and its usual report
   * makes way to standard error.
   */
  private static int runThroughFile(Subcommand command, OptionSpec option, Terminal user) {
    try {
      Path folder = Files.createTempDirectory("maxmin-");
      Path file = folder.resolve(Terminal.STANDARD_OUTPUT);
      option.setValue(file);
      try {
        int exit =
            command.run(
                new Terminal(
                    user.in(), user.err(), user.err(), user.interactive(), user.interrupted()));
        if (Files.exists(file)) {
          try (Reader text = new InputStreamReader(Files.newInputStream(file), UTF_8)) {
            text.transferTo(user.out());
          }
        }
        return exit;
      } finally {
        Files.deleteIfExists(file);
        Files.deleteIfExists(folder);
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("write", System.getProperty("java.io.tmpdir"), failure);
    }
  }
}
