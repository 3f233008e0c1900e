package org.maxmin.adversary.internal.command;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.LabelList;
import org.maxmin.internal.command.Terminal;

/**
 * The order or the arrivals, as the user typed them or put them in a file.
 *
 * @param name what the list is called in its two flags and in JSON
 */
record GivenList(String name, @Nullable String typed, @Nullable String file) {
  GivenList {
    if (typed != null && file != null) {
      throw new BadInputException("give --" + name + " or --" + name + "-file, not both");
    }
  }

  boolean given() {
    return typed != null || file != null;
  }

  private boolean fromStandardInput() {
    return "-".equals(file);
  }

  /** What the parser makes of the labels, or null if none were given. */
  <T> @Nullable T parse(
      List<String> known, String noun, Function<List<String>, T> parser, Terminal terminal) {
    if (file == null) {
      return typed == null ? null : parser.apply(LabelList.parse("--" + name, typed, known, noun));
    }
    String source = fromStandardInput() ? "standard input" : file;
    try {
      byte[] bytes =
          fromStandardInput() ? terminal.in().readAllBytes() : Files.readAllBytes(Path.of(file));
      String text = decoded(bytes);
      return parser.apply(
          text.startsWith("{\"")
              ? fromJson(text)
              : LabelList.parse("--" + name + "-file", text, known, noun));
    } catch (CharacterCodingException failure) {
      throw new BadInputException(source + ": the " + name + " must be text in UTF-8");
    } catch (IOException failure) {
      throw BadInputException.cannot("read", source, failure);
    } catch (BadInputException fault) {
      throw new BadInputException(source + ": " + fault.getMessage());
    }
  }

  /** PowerShell writes UTF-16, and spreadsheets begin UTF-8 with a byte-order mark too. */
  private static String decoded(byte[] bytes) throws CharacterCodingException {
    boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    String text = (wide ? UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private List<String> fromJson(String text) {
    try {
      JsonNode list =
          new ObjectMapper()
              .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(text)
              .path(name);
      if (!list.isArray()) {
        throw new BadInputException("the JSON has no list \"" + name + "\"");
      }
      List<String> labels = new ArrayList<>();
      list.forEach(label -> labels.add(label.asText()));
      return labels;
    } catch (JsonProcessingException broken) {
      throw new BadInputException("expected one whole JSON object");
    }
  }
}
