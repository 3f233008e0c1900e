package org.maxmin.regress;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;

/**
 * A baseline as JSON lines: a header, then a line for each graph, sorted so that diffs are short.
 */
final class BaselineFile {
  /** Format 2 allows bounds for an optimum, and is written only where there are some. */
  private static final int LAST_FORMAT = 2;

  private static final String KIND = "maxmin-baseline";
  private static final String BYTE_ORDER_MARK = "\ufeff";
  private static final ObjectMapper JSON =
      new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

  private final Path file;
  private final BufferedReader in;
  private long line;

  private BaselineFile(Path file, BufferedReader in) {
    this.file = file;
    this.in = in;
  }

  static void write(long seed, Map<Baseline.Key, Baseline.Entry> entries, Path file) {
    Map<String, ObjectNode> graphs = new TreeMap<>();
    entries.forEach(
        (key, entry) -> {
          ObjectNode graph =
              graphs.computeIfAbsent(key.id(), id -> JSON.createObjectNode().put("id", id));
          Range optimum = entry.optimum();
          graph.put("name", entry.name()).put("optimum", optimum.lower());
          if (!optimum.exact()) {
            graph.putArray("optimum").add(optimum.lower()).add(optimum.upper());
          }
          graph.withObjectProperty("achieved").put(key.heuristic(), entry.achieved());
          ObjectNode guarantees = graph.withObjectProperty("guarantee");
          entry.guarantee().ifPresent(items -> guarantees.put(key.heuristic(), items));
        });
    boolean bounds = graphs.values().stream().anyMatch(graph -> graph.path("optimum").isArray());
    ObjectNode header = JSON.createObjectNode().put("format", bounds ? 2 : 1).put("kind", KIND);
    header.put("seed", seed).put("graphs", graphs.size());
    AtomicFile.write(
        file,
        out -> {
          out.write(header + "\n");
          for (ObjectNode graph : graphs.values()) {
            out.write(graph + "\n");
          }
        });
  }

  static Baseline read(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream bytes = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      return new BaselineFile(file, new BufferedReader(new InputStreamReader(bytes, UTF_8))).read();
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
  }

  private Baseline read() throws IOException {
    JsonNode header = next();
    if (header == null || !header.path("kind").asText().equals(KIND)) {
      throw fault("is no baseline; regress --update writes one");
    }
    int format = count(header, "format");
    if (format < 1 || format > LAST_FORMAT) {
      throw fault("has baseline format " + format + ", but only 1 and 2 are read");
    }
    if (!header.path("seed").isIntegralNumber()) {
      throw fault("\"seed\" must be a whole number");
    }
    int announced = count(header, "graphs");
    Map<Baseline.Key, Baseline.Entry> entries = new LinkedHashMap<>();
    int graphs = 0;
    for (JsonNode graph = next(); graph != null; graph = next()) {
      readGraph(graph, entries);
      graphs++;
    }
    if (graphs != announced) {
      throw fault("the header announces " + announced + " graphs, but there are " + graphs);
    }
    return new Baseline(header.path("seed").longValue(), entries);
  }

  private void readGraph(JsonNode graph, Map<Baseline.Key, Baseline.Entry> entries) {
    JsonNode achieved = graph.path("achieved");
    JsonNode guarantees = graph.path("guarantee");
    if (!graph.path("id").isTextual() || !achieved.isObject() || !guarantees.isObject()) {
      throw fault("a graph needs an \"id\" and the objects \"achieved\" and \"guarantee\"");
    }
    for (Map.Entry<String, JsonNode> result : achieved.properties()) {
      String heuristic = result.getKey();
      Baseline.Entry entry =
          new Baseline.Entry(
              graph.path("name").asText(),
              optimum(graph),
              count(achieved, heuristic),
              guarantees.has(heuristic)
                  ? OptionalInt.of(count(guarantees, heuristic))
                  : OptionalInt.empty());
      if (entries.put(new Baseline.Key(graph.path("id").asText(), heuristic), entry) != null) {
        throw fault("the graph " + graph.get("id") + " is listed twice");
      }
    }
  }

  private Range optimum(JsonNode graph) {
    JsonNode bounds = graph.path("optimum");
    if (!bounds.isArray()) {
      int optimum = count(graph, "optimum");
      return new Range(optimum, optimum);
    }
    Range range = new Range(bounds.path(0).intValue(), bounds.path(1).intValue());
    if (bounds.size() != 2
        || !bounds.valueStream().allMatch(JsonNode::isInt)
        || range.lower() < 0
        || range.lower() > range.upper()) {
      throw fault("bounds on \"optimum\" must be two whole numbers, the lower first");
    }
    return range;
  }

  private @Nullable JsonNode next() throws IOException {
    for (String text = in.readLine(); text != null; text = in.readLine()) {
      line++;
      try {
        if (!text.isBlank()) {
          return JSON.readTree(text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
        }
      } catch (JsonProcessingException notJson) {
        throw fault("is no line of a baseline: not one JSON object");
      }
    }
    return null;
  }

  private int count(JsonNode object, String field) {
    JsonNode value = object.path(field);
    if (!value.isInt() || value.intValue() < 0) {
      throw fault("\"" + field + "\" must be a whole number, at least 0");
    }
    return value.intValue();
  }

  private BadInputException fault(String cause) {
    return new BadInputException(file.toString(), Math.max(line, 1), cause);
  }
}
