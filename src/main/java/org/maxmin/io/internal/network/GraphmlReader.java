package org.maxmin.io.internal.network;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.ForeignFormats;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Source;

/** Reads GraphML. JGraphT's importer accepts a DOCTYPE, by which a file can pull in others. */
public final class GraphmlReader {
  /** With no DOCTYPE an entity is one character, but JDK 24 and later cap even those. */
  private static final List<String> JDK_CAPS =
      List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth");

  private static final Set<String> UNREAD = Set.of("graph", "hyperedge", "locator");

  private final Source source;
  private final XMLStreamReader xml;
  private final Network network;
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private @Nullable String edgeDefault;

  private GraphmlReader(Source source, XMLStreamReader xml) {
    this.source = source;
    this.xml = xml;
    this.network = new Network(source);
  }

  public static Graph read(Source source, String text) {
    int doctype = Math.max(text.indexOf("<!DOCTYPE"), text.indexOf("<!doctype"));
    if (doctype >= 0) {
      throw source.fault(Lines.numberAt(text, doctype), "a DOCTYPE is refused; remove it");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    JDK_CAPS.forEach(cap -> factory.setProperty("jdk.xml." + cap, 0));
    String document = text.stripLeading();
    try {
      var reader =
          new GraphmlReader(source, factory.createXMLStreamReader(new StringReader(document)));
      reader.content(0, "", new HashMap<>());
      return reader.network.toGraph();
    } catch (XMLStreamException fault) {
      long line = fault.getLocation() == null ? 0 : fault.getLocation().getLineNumber();
      line += Lines.numberAt(text, text.length() - document.length()) - 1;
      String cause = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw source.fault(line, "not valid XML: " + cause.replaceAll("\\p{Cc}", " "));
    }
  }

  /** Reads to the end of the element at this path, and returns its text. Its data go in the map. */
  private String content(int depth, String path, Map<String, String> data)
      throws XMLStreamException {
    Caps.nesting(source, xml.getLocation().getLineNumber(), depth);
    StringBuilder text = new StringBuilder();
    while (xml.hasNext() && xml.next() != XMLStreamReader.END_ELEMENT) {
      if (xml.isStartElement()) {
        element(depth + 1, path + "/" + xml.getLocalName(), data);
      } else if (xml.isCharacters() || xml.getEventType() == XMLStreamReader.CDATA) {
        text.append(xml.getText());
      }
    }
    return text.toString();
  }

  private void element(int depth, String path, Map<String, String> outer)
      throws XMLStreamException {
    long line = xml.getLocation().getLineNumber();
    Map<String, String> own = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      own.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    String name = xml.getLocalName();
    if (depth == 1 && !name.equals("graphml")) {
      ForeignFormats.refuseXml(source, name);
    } else if (path.equals("/graphml/graph") && edgeDefault == null) {
      edgeDefault = own.getOrDefault("edgedefault", "").strip();
    } else if (UNREAD.contains(name) && !path.contains("/data/")) {
      throw source.fault(
          line, "a second graph, nested graphs, hyperedges and locators are not read");
    }
    Map<String, String> data = new HashMap<>();
    String text = content(depth, path, path.contains("/data/") ? outer : data);
    String id = own.getOrDefault("id", "");
    switch (path) {
      case "/graphml/key" -> key(id, own, data.get("default"));
      case "/graphml/key/default" -> outer.put("default", text.strip());
      case "/graphml/graph/node/data", "/graphml/graph/edge/data" -> {
        String key = own.getOrDefault("key", "");
        String value =
            data.getOrDefault("NodeLabel", text.isBlank() && text.contains("\n") ? "" : text);
        if (!value.isEmpty()) {
          outer.put(nameOfKey.getOrDefault(key, key.toLowerCase(Locale.ROOT)), value);
        }
      }
      case "/graphml/graph/node" -> {
        int node = network.declare(line, id);
        nodeDefaults.forEach(data::putIfAbsent);
        data.forEach((key, value) -> network.describe(node, key, value));
      }
      case "/graphml/graph/edge" -> {
        edgeDefaults.forEach(data::putIfAbsent);
        String arrow = own.getOrDefault("directed", "" + "directed".equals(edgeDefault)).strip();
        String from = own.getOrDefault("source", "");
        String weight = data.getOrDefault("weight", "").strip();
        network.connect(
            line, from, own.getOrDefault("target", ""), weight, arrow.matches("true|1"));
      }
      default -> {
        if (name.equals("NodeLabel") && !text.isBlank()) {
          outer.putIfAbsent(name, text.strip());
        }
      }
    }
  }

  private void key(String id, Map<String, String> own, @Nullable String fallback) {
    // yEd keeps a node's label inside its drawing.
    boolean drawing = "nodegraphics".equals(own.get("yfiles.type"));
    String name = drawing ? "label" : own.getOrDefault("attr.name", id).toLowerCase(Locale.ROOT);
    String domain = own.getOrDefault("for", "all").strip();
    nameOfKey.put(id, name);
    if (fallback != null && domain.matches("node|all")) {
      nodeDefaults.put(name, fallback);
    }
    if (fallback != null && domain.matches("edge|all")) {
      edgeDefaults.put(name, fallback);
    }
  }
}
