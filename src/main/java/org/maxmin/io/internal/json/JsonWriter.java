package org.maxmin.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.maxmin.graph.Graph;

/** Writes maxmin's own JSON form of a graph, on one line. */
public final class JsonWriter {
  static final int VERSION = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private JsonWriter() {}

  public static void write(Graph graph, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.writeStartObject();
      json.writeNumberField("format", VERSION);
      json.writeStringField("name", graph.name());
      labels(json, "buyers", graph.buyerLabels());
      labels(json, "items", graph.itemLabels());
      json.writeArrayFieldStart("edges");
      for (int buyer = 0; buyer < graph.buyers(); buyer++) {
        for (int item : graph.itemsOf(buyer)) {
          String[] ends = {graph.buyerLabels().get(buyer), graph.itemLabels().get(item)};
          json.writeArray(ends, 0, ends.length);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write("\n");
  }

  private static void labels(JsonGenerator json, String side, List<String> labels)
      throws IOException {
    json.writeFieldName(side);
    json.writeArray(labels.toArray(String[]::new), 0, labels.size());
  }
}
