package org.maxmin.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/** A JSON object that prints on one line. It uses Jackson's streaming layer, which starts fast. */
public final class JsonLine {
  private static final int FORMAT = 1;
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** An empty object, for nesting. */
  public JsonLine() {}

  /** A line of output, which opens with its format version. */
  public static JsonLine versioned() {
    return new JsonLine().put("format", FORMAT);
  }

  /** A line of output that opens by saying which graph was read. */
  public static JsonLine about(Graph graph) {
    JsonLine size =
        new JsonLine()
            .put("name", graph.name())
            .put("buyers", graph.buyers())
            .put("items", graph.items())
            .put("edges", graph.edges())
            .put("maxMatching", Matching.maximum(graph).size());
    return versioned().put("graph", size);
  }

  /** Adds a number, truth value, null, nested object or collection; anything else goes as text. */
  public JsonLine put(String name, @Nullable Object value) {
    fields.put(name, value);
    return this;
  }

  /** Adds the time that a run took, to the millisecond. */
  public JsonLine seconds(double seconds) {
    return put("seconds", Math.round(seconds * 1000) / 1000.0);
  }

  /** Adds the order, the arrivals and the unsold items. */
  public JsonLine play(Play play) {
    return put("order", play.order().labels(play.graph()))
        .put("arrivals", play.arrivals().labels(play.graph()))
        .put("unsold", play.unsoldLabels());
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, this);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof JsonLine object) {
      json.writeStartObject();
      for (Map.Entry<String, @Nullable Object> field : object.fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(json, element);
      }
      json.writeEndArray();
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }
}
