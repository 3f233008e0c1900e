package org.maxmin.explore.census;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.maxmin.graph.BadInputException;

/**
 * Records as versioned JSON. The field names are those of the records' components, so renaming one
 * is a new format.
 */
final class Stored {
  private static final int FORMAT = 1;
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);

  private Stored() {}

  static String write(Record value) {
    ObjectNode fields = MAPPER.valueToTree(value);
    return MAPPER.createObjectNode().put("format", FORMAT).setAll(fields).toString();
  }

  static <T extends Record> T read(String source, String json, Class<T> type) {
    try {
      if (!(MAPPER.readTree(json) instanceof ObjectNode fields) || !fields.path("format").isInt()) {
        throw damaged(source);
      }
      JsonNode format = fields.remove("format");
      if (format.intValue() != FORMAT) {
        throw new BadInputException(
            source + ": written in format " + format + ", but this maxmin reads format " + FORMAT);
      }
      return MAPPER.treeToValue(fields, type);
    } catch (JsonProcessingException fault) {
      throw damaged(source);
    }
  }

  private static BadInputException damaged(String source) {
    return new BadInputException(source + ": damaged, or no shard; delete it to count it again");
  }
}
