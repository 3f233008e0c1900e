package org.maxmin.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.Doubt;
import org.maxmin.io.internal.Source;

/** Parses a sequence of JSON values, each a graph. It also takes a printed Python dictionary. */
public final class JsonReader {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
              .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
              .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
              .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(Caps.NESTING).build())
              .build());

  private JsonReader() {}

  public static void forEach(Source source, String text, Predicate<Graph> action) {
    try (JsonParser parser = MAPPER.createParser(text)) {
      boolean more = parser.nextToken() != null;
      for (int index = 1; more; index++) {
        int line = parser.currentTokenLocation().getLineNr();
        JsonNode value = MAPPER.readTree(parser);
        more = parser.nextToken() != null;
        if (index == 1 && JsonGraph.isRecord(value)) {
          ArrayNode records = MAPPER.createArrayNode().add(value);
          for (; more; more = parser.nextToken() != null) {
            records.add(MAPPER.<JsonNode>readTree(parser));
          }
          value = records;
        }
        boolean many = more || index > 1;
        JsonNode whole = value;
        Graph graph = Doubt.settle(source, one -> new JsonGraph(one, many ? line : 0).of(whole));
        String name = many ? graph.name() + ":" + line : graph.name();
        String own = value.has("buyers") ? value.path("name").asText("") : "";
        if (!action.test(graph.withName(own.isEmpty() ? name : own))) {
          return;
        }
      }
    } catch (StreamConstraintsException limit) {
      throw source.fault(
          "too large: the limit is " + Caps.NESTING + " levels of nesting, or a value is too long");
    } catch (JsonProcessingException fault) {
      JsonLocation place = fault.getLocation();
      String cause =
          String.valueOf(fault.getOriginalMessage())
              .replaceAll("(?s) \\((start marker|for \\w+ starting).*", "");
      throw source.fault(
          place == null ? Source.NO_LINE : place.getLineNr(),
          "not valid JSON: " + cause.replaceAll("\\p{Cc}", " "));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
