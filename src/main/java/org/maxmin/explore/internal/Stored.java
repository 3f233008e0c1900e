package org.maxmin.explore.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;

/**
 * Records as versioned JSON. The field names are those of the records' components, so renaming one
 * is a new format.
 *
 * @param otherwise what a text that cannot be read may be, if it is not damaged
 */
public record Stored(int format, String otherwise) {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);

  /** Writes the file whole or not at all. */
  public void write(Path file, Record value) {
    AtomicFile.write(file, out -> out.write(write(value) + "\n"));
  }

  public <T extends Record> T read(Path file, Class<T> type) {
    try {
      return read(file.toString(), new String(Files.readAllBytes(file), UTF_8), type);
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
  }

  public String write(Record value) {
    ObjectNode fields = MAPPER.valueToTree(value);
    return MAPPER.createObjectNode().put("format", format).setAll(fields).toString();
  }

  public <T extends Record> T read(String source, String json, Class<T> type) {
    try {
      if (!(MAPPER.readTree(json) instanceof ObjectNode fields) || !fields.path("format").isInt()) {
        throw damaged(source);
      }
      JsonNode written = fields.remove("format");
      if (written.intValue() != format) {
        throw new BadInputException(
            source + ": written in format " + written + ", but this maxmin reads format " + format);
      }
      return MAPPER.treeToValue(fields, type);
    } catch (JsonProcessingException fault) {
      throw damaged(source);
    }
  }

  private BadInputException damaged(String source) {
    return new BadInputException(source + ": damaged, or " + otherwise);
  }
}
