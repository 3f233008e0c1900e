package org.maxmin.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.text.StringEscapeUtils;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.text.NumberedLabel;
import org.maxmin.internal.text.TextReport;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Labels as people type them. A CSV record, which is how reports print them, is tried first. */
public final class LabelList {
  private static final int SHOWN = 3;
  private static final Pattern BRACKETS = Pattern.compile("^\\s*(\\[|c?\\()|[\\])]\\s*$");
  private static final Pattern WORD =
      Pattern.compile("([\"'])((?:\\\\.|(?!\\1)[^\\\\])*+)\\1|[^\\s,;]+");

  private LabelList() {}

  /** Takes the next word as the list, even if it starts like a flag, as a label may. */
  public static final class Verbatim implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      if (words.isEmpty() || option.getValue() != null) {
        String flag = ((OptionSpec) option).longestName();
        throw new ParameterException(command.commandLine(), flag + " takes one list");
      }
      option.setValue(words.pop());
    }
  }

  /**
   * The first reading of the text that names only known labels.
   *
   * @param noun what a known label names, such as "item"
   */
  public static List<String> parse(String flag, String text, List<String> known, String noun) {
    Set<String> labels = Set.copyOf(known);
    Optional<List<String>> record = record(text);
    if (record.isPresent() && labels.containsAll(record.get())) {
      return record.get();
    }
    List<String> filled = record.orElse(List.of()).stream().filter(s -> !s.isEmpty()).toList();
    List<String> words = words(text);
    List<List<String>> readings = List.of(filled, words, byNumber(words, known));
    for (List<String> reading : readings) {
      if (!reading.isEmpty() && labels.containsAll(reading)) {
        return reading;
      }
    }
    if (record.isEmpty() && !BRACKETS.matcher(text).find()) {
      throw new BadInputException(
          flag + ": a quote is misplaced; write labels as in: tea,\"salt, coarse\",\"5\"\" nail\"");
    }
    List<String> closest =
        filled.stream().anyMatch(labels::contains) && !BRACKETS.matcher(text).find()
            ? filled
            : words;
    throw new BadInputException(
        String.format(
            "%s: '%s' is no %s of the graph; write its labels as in: %s%s",
            flag,
            TextReport.printable(
                closest.stream().filter(word -> !labels.contains(word)).findFirst().orElse("")),
            noun,
            TextReport.labels(known.subList(0, Math.min(SHOWN, known.size()))),
            known.size() > SHOWN ? ",..." : ""));
  }

  /** Line ends part labels as commas do, so that a file with one a line can be passed in. */
  private static Optional<List<String>> record(String text) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get();
    try (CSVParser records = CSVParser.parse(text, format)) {
      return Optional.of(records.stream().flatMap(record -> record.toList().stream()).toList());
    } catch (IOException | UncheckedIOException badQuotes) {
      return Optional.empty();
    }
  }

  /** Words between blanks, commas or semicolons, perhaps as a list of JSON, Python or R. */
  private static List<String> words(String text) {
    return WORD.matcher(BRACKETS.matcher(text).replaceAll(""))
        .results()
        .map(LabelList::unquoted)
        .toList();
  }

  private static String unquoted(MatchResult word) {
    try {
      return word.group(1) == null ? word.group() : StringEscapeUtils.unescapeJson(word.group(2));
    } catch (IllegalArgumentException badEscape) {
      return word.group();
    }
  }

  /** 3 stands for v3, if every label has a number and no two have the same. */
  private static List<String> byNumber(List<String> words, List<String> known) {
    Map<String, String> labels = new HashMap<>();
    known.forEach(label -> NumberedLabel.of(label).ifPresent(n -> labels.put(n.number(), label)));
    return labels.size() == known.size()
        ? words.stream().map(word -> labels.getOrDefault(word, word)).toList()
        : List.of();
  }
}
