package org.maxmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import org.maxmin.internal.command.Terminal;

/** One run of the command line, inside the test's own process. */
public record Run(int exit, String out, String err) {
  public static Run of(Object... args) {
    return withInput("", args);
  }

  public static Run withInput(String input, Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    var terminal = new Terminal(in, new PrintWriter(out), new PrintWriter(err), false, () -> false);
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    return new Run(Commands.run(terminal, words), out.toString(), err.toString());
  }

  /** Every line of standard output, as JSON. */
  public List<JsonNode> jsonLines() {
    return out.lines().map(Run::parse).toList();
  }

  /** The last line of standard output, as JSON. */
  public JsonNode json() {
    List<JsonNode> lines = jsonLines();
    return lines.get(lines.size() - 1);
  }

  private static JsonNode parse(String line) {
    try {
      return new ObjectMapper().readTree(line);
    } catch (JsonProcessingException failure) {
      throw new AssertionError("not JSON: " + line, failure);
    }
  }
}
