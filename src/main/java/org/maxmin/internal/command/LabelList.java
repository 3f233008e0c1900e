package org.maxmin.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.maxmin.graph.BadInputException;

/** Labels typed as one CSV record, which is how reports print them. */
public final class LabelList {
  private LabelList() {}

  /** Line ends part labels as commas do, so that a file with one a line can be passed in. */
  public static List<String> parse(String flag, String text) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setIgnoreSurroundingSpaces(true).get();
    try (CSVParser records = CSVParser.parse(text, format)) {
      return records.stream().flatMap(record -> record.toList().stream()).toList();
    } catch (IOException | UncheckedIOException badQuotes) {
      throw new BadInputException(
          flag + ": a quote is misplaced; write labels as in: tea,\"salt, coarse\",\"5\"\" nail\"");
    }
  }
}
