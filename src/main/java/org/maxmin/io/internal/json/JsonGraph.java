package org.maxmin.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.NameSpaces;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.network.Network;
import org.maxmin.io.internal.table.Headings;
import org.maxmin.io.internal.table.Row;
import org.maxmin.io.internal.table.Table;
import org.maxmin.io.internal.table.Table.Origin;
import org.maxmin.io.internal.table.TableReader;

/** Makes a graph of a JSON value: our own form, node-link data, rows, or lists by buyer. */
record JsonGraph(Source source, int line) {
  private static final List<String> RESERVED = List.of("buyers", "items", "nodes", "vertices");
  private static final String NO_GRAPH =
      "this JSON is not a graph; expected buyers, items and edges; nodes and links; a list of items"
          + " for each buyer; or a table with the fields buyer and item, or source and target";

  Graph of(JsonNode value) {
    if (value.isArray()) {
      return TableReader.read(source, table(value));
    }
    JsonNode edges = value.has("links") ? value.path("links") : value.path("edges");
    if (value.path("buyers").isArray() && value.path("items").isArray() && edges.isArray()) {
      return own(value, edges);
    }
    if (value.path("nodes").isArray() && (edges.isArray() || value.path("adjacency").isArray())) {
      return nodeLink(value, edges);
    }
    if (edges.isArray() && value.valueStream().filter(JsonNode::isArray).count() == 1) {
      return TableReader.edges(source, table(edges), false);
    }
    if (value.path("matrix").isArray() && value.size() == 1) {
      return TableReader.matrix(source, table(value.path("matrix")));
    }
    if (value.path("data").isArray() && (value.has("columns") || value.has("schema"))) {
      return TableReader.read(
          source, value.has("schema") ? table(value.path("data")) : split(value));
    }
    if (value.has("elements")) {
      throw fault("this is Cytoscape JSON, which is not read; export GraphML");
    }
    boolean open = value.isObject() && RESERVED.stream().noneMatch(value::has);
    if (open && value.valueStream().allMatch(list -> list.isArray() && isFlat(list))) {
      return lists(value);
    }
    if (open && value.valueStream().allMatch(JsonNode::isObject)) {
      return TableReader.read(source, namesEnds(value) ? columns(value) : records(value));
    }
    throw fault(NO_GRAPH);
  }

  /** Whether the value is one row of a table, as on each line of JSON Lines. */
  static boolean isRecord(JsonNode value) {
    return value.size() > 1 && value.isObject() && isFlat(value);
  }

  private static boolean isFlat(JsonNode value) {
    return value.valueStream().allMatch(JsonNode::isValueNode);
  }

  private Graph own(JsonNode value, JsonNode edges) {
    JsonNode version = value.path("format");
    if (!version.isMissingNode() && !version.asText().equals("" + JsonWriter.VERSION)) {
      throw fault("this graph has format " + Source.quote(version.toString()) + "; only 1 is read");
    }
    LabelledEdges market = new LabelledEdges(source);
    value.path("buyers").forEach(buyer -> market.buyers.declare(line, label(buyer)));
    value.path("items").forEach(item -> market.items.declare(line, label(item)));
    for (JsonNode edge : edges) {
      String buyer = label(end(edge, 0, "buyer", "source"));
      String item = label(end(edge, 1, "item", "target"));
      if (!market.buyers.has(buyer) || !market.items.has(item)) {
        throw fault("the edge " + shown(edge) + " is not a listed buyer and then a listed item");
      }
      boolean nonzero = !Numbers.isZero(weight(edge)) && !weight(edge).equals("false");
      market.edges.addIf(
          nonzero, line, market.buyers.number(line, buyer), market.items.number(line, item));
    }
    return NameSpaces.ofDeclared(source, market.inOrderGiven());
  }

  private Graph nodeLink(JsonNode value, JsonNode edges) {
    Network network = new Network(source);
    boolean directed = value.path("directed").asBoolean();
    List<String> ids = new ArrayList<>();
    for (JsonNode node : value.path("nodes")) {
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

  /** A list for each buyer; or columns, if they are headed so or repeat a name as no list would. */
  private Graph lists(JsonNode value) {
    boolean even = value.valueStream().map(JsonNode::size).distinct().count() == 1;
    if (even && value.size() > 1 && !source.told(Flag.LISTS)) {
      boolean sets =
          value.valueStream().allMatch(l -> l.valueStream().distinct().count() == l.size());
      boolean columns = !sets || namesEnds(value) || !source.allows(Flag.LISTS);
      if (!namesEnds(value) && (columns || value.size() <= 3)) {
        String taken = "read the lists as " + (columns ? "columns" : "those of buyers");
        source.suspect(line, taken, List.of(List.of(columns ? Flag.LISTS : Flag.EDGES)));
      }
      if (columns) {
        return TableReader.read(source, columns(value));
      }
    }
    LabelledEdges market = new LabelledEdges(source);
    for (Map.Entry<String, JsonNode> buyer : value.properties()) {
      market.buyers.declare(line, buyer.getKey());
      buyer.getValue().forEach(item -> market.add(line, buyer.getKey(), label(item)));
    }
    return NameSpaces.ofEdges(source, market.inNumberOrder(), false);
  }

  /** Rows from lists, or from records. */
  private Table table(JsonNode list) {
    return list.path(0).isArray()
        ? new Table(list.valueStream().map(row -> row(row.valueStream())).toList(), Origin.LISTS)
        : records(list);
  }

  private Table records(JsonNode records) {
    JsonNode first = records.valueStream().findFirst().orElse(records);
    if (!namesEnds(first)) {
      throw fault(NO_GRAPH);
    }
    List<String> fields = fields(first);
    return headed(fields, records.valueStream().map(one -> fields.stream().map(one::path)));
  }

  /** Columns that are lists, or objects whose keys are the index, as pandas writes by default. */
  private Table columns(JsonNode value) {
    JsonNode first = value.iterator().next();
    Stream<UnaryOperator<JsonNode>> cells =
        first.isArray()
            ? IntStream.range(0, first.size()).mapToObj(at -> column -> column.path(at))
            : fields(first).stream().map(at -> column -> column.path(at));
    if (value.valueStream().anyMatch(column -> column.size() != first.size())) {
      throw fault("the columns differ in length");
    }
    return headed(fields(value), cells.map(cell -> value.valueStream().map(cell)));
  }

  /** pandas' split form, with any index as a first column. */
  private Table split(JsonNode value) {
    JsonNode index = value.path("index");
    JsonNode data = value.path("data");
    List<String> header = new ArrayList<>(index.isArray() ? List.of("") : List.of());
    value.path("columns").forEach(column -> header.add(label(column)));
    IntFunction<Stream<JsonNode>> cells =
        at -> Stream.concat(Stream.ofNullable(index.get(at)), data.path(at).valueStream());
    return headed(header, IntStream.range(0, data.size()).mapToObj(cells));
  }

  private Table headed(List<String> header, Stream<Stream<JsonNode>> cells) {
    Stream<Row> rows = Stream.concat(Stream.of(new Row(line, header)), cells.map(this::row));
    return new Table(rows.toList(), Origin.HEADED);
  }

  private Row row(Stream<JsonNode> cells) {
    return new Row(line, cells.map(this::label).toList());
  }

  private static List<String> fields(JsonNode object) {
    return object.propertyStream().map(Map.Entry::getKey).toList();
  }

  private boolean namesEnds(JsonNode object) {
    return Headings.namesBothEnds(new Row(line, fields(object)));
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
