package org.maxmin.io;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.Table.Origin;

/** Makes a graph of a JSON value: our own form, node-link data, rows, or lists by buyer. */
final class JsonGraph {
  private static final List<String> RESERVED = List.of("buyers", "items", "nodes", "vertices");

  private final Source source;
  private final int line;

  JsonGraph(Source source, int line) {
    this.source = source;
    this.line = line;
  }

  Graph of(JsonNode value) {
    if (value.isArray()) {
      return TableKind.read(source, table(value));
    }
    JsonNode edges = value.has("links") ? value.path("links") : value.path("edges");
    if (value.has("buyers") && value.has("items") && edges.isArray()) {
      return own(value, edges);
    }
    if (value.has("nodes") && (edges.isArray() || value.path("adjacency").isArray())) {
      return nodeLink(value, edges);
    }
    if (edges.isArray()
        && value.properties().stream().filter(f -> f.getValue().isArray()).count() == 1) {
      return EdgeListReader.read(source, table(edges));
    }
    if (value.path("matrix").isArray() && value.size() == 1) {
      return TwoReadings.ofMatrix(source, MatrixReader.read(source, table(value.path("matrix"))));
    }
    if (value.has("elements")) {
      throw fault("this is Cytoscape JSON, which is not read; export GraphML");
    }
    if (!value.isObject()
        || RESERVED.stream().anyMatch(value::has)
        || !value
            .valueStream()
            .allMatch(
                list -> list.isArray() && list.valueStream().allMatch(JsonNode::isValueNode))) {
      throw fault(
          "this JSON is not a graph; expected the fields buyers, items and edges, or nodes and"
              + " links, or a list of items for each buyer");
    }
    return lists(value);
  }

  private Graph own(JsonNode value, JsonNode edges) {
    JsonNode version = value.path("format");
    if (!version.isMissingNode() && !version.asText().equals("" + JsonWriter.VERSION)) {
      throw fault("this graph has format " + Source.quote(version.toString()) + "; only 1 is read");
    }
    LabelledEdges market = new LabelledEdges(source);
    list(value, "buyers").forEach(buyer -> market.buyers.declare(line, label(buyer)));
    list(value, "items").forEach(item -> market.items.declare(line, label(item)));
    for (JsonNode edge : edges) {
      String buyer = label(end(edge, 0, "buyer", "source"));
      String item = label(end(edge, 1, "item", "target"));
      if (!market.buyers.has(buyer) || !market.items.has(item)) {
        throw fault("the edge " + shown(edge) + " is not a listed buyer and then a listed item");
      }
      if (Entries.isZero(weight(edge)) && !weight(edge).isEmpty()) {
        market.edges.skipZero(line);
      } else {
        market.add(line, buyer, item);
      }
    }
    return TwoReadings.ofDeclared(source, market.inOrderGiven());
  }

  private Graph nodeLink(JsonNode value, JsonNode edges) {
    Network network = new Network(source);
    boolean directed = value.path("directed").asBoolean();
    List<String> ids = new ArrayList<>();
    for (JsonNode node : list(value, "nodes")) {
      // D3 leaves out ids, and refers to a node by its place.
      JsonNode id = node.isObject() ? node.path(node.has("id") ? "id" : "key") : node;
      ids.add(id.isMissingNode() ? "" + ids.size() : nodeId(id));
      int number = network.declare(line, ids.get(ids.size() - 1));
      for (JsonNode attributes : List.of(node, node.path("attributes"))) {
        attributes.forEachEntry((key, text) -> network.describe(number, key, text.asText("")));
      }
    }
    for (JsonNode edge : edges) {
      String from = nodeId(end(edge, 0, "source", "from"));
      network.connect(line, from, nodeId(end(edge, 1, "target", "to")), weight(edge), directed);
    }
    JsonNode adjacency = value.path("adjacency");
    if (adjacency.isArray() && adjacency.size() != ids.size()) {
      throw fault("'adjacency' must have one list for each node");
    }
    for (int node = 0; adjacency.isArray() && node < ids.size(); node++) {
      for (JsonNode edge : adjacency.path(node)) {
        network.connect(line, ids.get(node), nodeId(edge.path("id")), weight(edge), directed);
      }
    }
    return network.toGraph();
  }

  private Graph lists(JsonNode value) {
    LabelledEdges market = new LabelledEdges(source);
    for (Map.Entry<String, JsonNode> buyer : value.properties()) {
      market.buyers.declare(line, buyer.getKey());
      buyer.getValue().forEach(item -> market.add(line, buyer.getKey(), label(item)));
    }
    return TwoReadings.ofEdges(source, market.inNumberOrder(), false);
  }

  /** Rows from lists, or from records, whose field names then make the header. */
  private Table table(JsonNode list) {
    List<String> fields = new ArrayList<>();
    list.path(0).fieldNames().forEachRemaining(fields::add);
    List<Row> rows = new ArrayList<>();
    if (!fields.isEmpty()) {
      rows.add(new Row(line, fields));
      if (!Headings.namesBothEnds(rows.get(0))) {
        throw fault("each edge needs the fields buyer and item, or source and target");
      }
    }
    for (JsonNode row : list) {
      if (row.isEmpty() || row.isObject() == fields.isEmpty()) {
        throw fault("expected a row or an edge, found " + shown(row));
      }
      Stream<JsonNode> cells = row.isObject() ? fields.stream().map(row::path) : row.valueStream();
      rows.add(new Row(line, cells.map(this::label).toList()));
    }
    if (rows.isEmpty()) {
      throw fault("the list is empty");
    }
    return new Table(rows, Origin.LISTS);
  }

  private JsonNode list(JsonNode value, String field) {
    if (!value.path(field).isArray()) {
      throw fault("'" + field + "' must be a list of names");
    }
    return value.path(field);
  }

  private JsonNode end(JsonNode edge, int place, String field, String otherField) {
    JsonNode end =
        edge.isArray() ? edge.path(place) : edge.path(edge.has(field) ? field : otherField);
    if (end.isMissingNode() || (edge.isArray() && edge.size() > 3)) {
      throw fault("expected an edge with two ends, found " + shown(edge));
    }
    return end;
  }

  private static String weight(JsonNode edge) {
    JsonNode data = edge.isArray() ? edge.path(2) : edge;
    return (data.isObject() ? data.path("weight") : data).asText("");
  }

  /** NetworkX writes a node that is a tuple as a list. */
  private String nodeId(JsonNode id) {
    return id.isArray() ? id.toString() : label(id);
  }

  private String label(JsonNode value) {
    if (!value.isValueNode() || value.isNull()) {
      throw fault("expected a name or a number, found " + shown(value));
    }
    return value.asText();
  }

  private static String shown(JsonNode value) {
    return value.isMissingNode() ? "nothing" : Source.quote(value.toString());
  }

  private BadInputException fault(String cause) {
    return source.fault(line, cause);
  }
}
