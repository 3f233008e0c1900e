package org.maxmin.io.internal.network;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Caps;
import org.maxmin.io.internal.ForeignFormats;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Source;

/**
 * Reads GraphML with the JDK's XML parser. JGraphT's importer accepts a DOCTYPE, by which a file
 * can pull in others.
 */
public final class GraphmlReader {
  private final Source source;
  private final XMLStreamReader xml;
  private final Network network;
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final Map<String, String> edgeDefaults = new HashMap<>();
  private int depth;

  private GraphmlReader(Source source, XMLStreamReader xml) {
    this.source = source;
    this.xml = xml;
    this.network = new Network(source);
  }

  public static Graph read(Source source, String text) {
    int doctype = Math.max(text.indexOf("<!DOCTYPE"), text.indexOf("<!doctype"));
    if (doctype >= 0) {
      throw source.fault(
          Lines.numberAt(text, doctype), "a DOCTYPE is refused, and GraphML needs none; remove it");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DOCTYPE an entity is one character, which JDK 24 and later still count against caps.
    for (String cap :
        List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
      factory.setProperty("jdk.xml." + cap, 0);
    }
    String document = text.stripLeading();
    long linesAbove = Lines.numberAt(text, text.length() - document.length()) - 1;
    try {
      return new GraphmlReader(source, factory.createXMLStreamReader(new StringReader(document)))
          .document();
    } catch (XMLStreamException fault) {
      Location place = fault.getLocation();
      String cause = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw source.fault(
          place == null ? Source.NO_LINE : linesAbove + place.getLineNumber(),
          "not valid XML: " + cause.replaceAll("\\p{Cc}", " "));
    }
  }

  private Graph document() throws XMLStreamException {
    if (!nextChild() || !is("graphml")) {
      ForeignFormats.refuseXml(source, xml.hasName() ? xml.getLocalName() : "");
    }
    int graphs = 0;
    while (nextChild()) {
      if (is("key")) {
        key();
      } else if (!is("graph")) {
        content();
      } else if (graphs++ == 0) {
        graph();
      } else {
        throw source.fault(line(), "a second graph; a GraphML file must hold just one");
      }
    }
    while (xml.hasNext()) {
      xml.next();
    }
    return network.toGraph();
  }

  private void key() throws XMLStreamException {
    String id = attribute("id", "");
    boolean drawing = attribute("yfiles.type", "").equals("nodegraphics");
    // yEd keeps a node's label inside its drawing.
    String name = drawing ? "label" : attribute("attr.name", id).toLowerCase(Locale.ROOT);
    String domain = attribute("for", "all").strip();
    nameOfKey.put(id, name);
    while (nextChild()) {
      boolean isDefault = is("default");
      String value = content().strip();
      if (isDefault && domain.matches("node|all")) {
        nodeDefaults.put(name, value);
      }
      if (isDefault && domain.matches("edge|all")) {
        edgeDefaults.put(name, value);
      }
    }
  }

  private void graph() throws XMLStreamException {
    boolean directed = attribute("edgedefault", "").strip().equals("directed");
    while (nextChild()) {
      long line = line();
      if (is("node")) {
        String id = required("id");
        Map<String, String> data = data(nodeDefaults);
        int node = network.declare(line, id);
        data.forEach((name, value) -> network.describe(node, name, value));
      } else if (is("edge")) {
        String from = required("source");
        String to = required("target");
        boolean arrow = attribute("directed", String.valueOf(directed)).strip().matches("true|1");
        network.connect(
            line, from, to, data(edgeDefaults).getOrDefault("weight", "").strip(), arrow);
      } else if (is("hyperedge") || is("locator")) {
        throw source.fault(line, xml.getLocalName() + "s are not read");
      } else {
        content();
      }
    }
  }

  private Map<String, String> data(Map<String, String> defaults) throws XMLStreamException {
    Map<String, String> data = new HashMap<>(defaults);
    while (nextChild()) {
      if (is("graph")) {
        throw source.fault(line(), "nested graphs are not read; ungroup the nodes");
      }
      String key = attribute("key", "");
      String name = nameOfKey.getOrDefault(key, key.toLowerCase(Locale.ROOT));
      String value = content();
      if (!value.isEmpty()) {
        data.put(name, value);
      }
    }
    return data;
  }

  /** Consumes the element and returns its text; of a drawing, that of its first label. */
  private String content() throws XMLStreamException {
    StringBuilder own = new StringBuilder();
    StringBuilder nested = new StringBuilder();
    boolean children = false;
    boolean inLabel = false;
    for (int outside = depth - 1; depth > outside; ) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        children |= xml.isStartElement();
        inLabel = xml.isStartElement() && is("NodeLabel") && nested.toString().isBlank();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        (inLabel ? nested : own).append(xml.getText());
      }
    }
    return children ? nested.toString().strip() : own.toString();
  }

  /** Moves to the next child of the current element, or else to the element's end. */
  private boolean nextChild() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        return xml.isStartElement();
      }
    }
    return false;
  }

  private int advance() throws XMLStreamException {
    int event = xml.next();
    if (xml.isStartElement()) {
      Caps.nesting(source, line(), ++depth);
    } else if (xml.isEndElement()) {
      depth--;
    }
    return event;
  }

  private boolean is(String element) {
    return xml.getLocalName().equals(element);
  }

  private String attribute(String name, String fallback) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? fallback : value;
  }

  private String required(String name) {
    String value = attribute(name, "");
    if (value.isEmpty()) {
      throw source.fault(line(), "this " + xml.getLocalName() + " has no " + name);
    }
    return value;
  }

  private long line() {
    return xml.getLocation().getLineNumber();
  }
}
