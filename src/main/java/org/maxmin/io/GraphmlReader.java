package org.maxmin.io;

import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.maxmin.graph.Graph;

/**
 * Reads GraphML with the JDK's XML parser. JGraphT's importer accepts a DOCTYPE, by which a file
 * can pull in others.
 */
final class GraphmlReader {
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

  static Graph read(Source source, String text) {
    int doctype = Math.max(text.indexOf("<!DOCTYPE"), text.indexOf("<!doctype"));
    if (doctype >= 0) {
      throw source.fault(
          Lines.numberAt(text, doctype), "a DOCTYPE is refused, and GraphML needs none; remove it");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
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
      throw ForeignFormats.xml(source, xml.hasName() ? xml.getLocalName() : "");
    }
    int graphs = 0;
    while (nextChild()) {
      if (is("key")) {
        key();
      } else if (!is("graph")) {
        content(false);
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
    String name = drawing ? "label" : attribute("attr.name", id);
    String domain = attribute("for", "all");
    nameOfKey.put(id, name);
    String fallback = content(false).strip();
    if (!fallback.isEmpty() && !domain.equals("graph")) {
      (domain.equals("edge") ? edgeDefaults : nodeDefaults).put(name, fallback);
    }
  }

  private void graph() throws XMLStreamException {
    boolean directed = attribute("edgedefault", "").equals("directed");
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
        boolean arrow = attribute("directed", String.valueOf(directed)).equals("true");
        network.connect(
            line, from, to, data(edgeDefaults).getOrDefault("weight", "").strip(), arrow);
      } else if (is("hyperedge")) {
        throw source.fault(line, "hyperedges are not read");
      } else {
        content(false);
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
      String name = nameOfKey.getOrDefault(key, key);
      String value = content(true);
      if (!value.isEmpty()) {
        data.put(name.equals("Weight") ? "weight" : name, value);
      }
    }
    return data;
  }

  /** Consumes the element and returns its text; of a drawing, that of its first label. */
  private String content(boolean labelsOnly) throws XMLStreamException {
    StringBuilder own = new StringBuilder();
    StringBuilder nested = new StringBuilder();
    boolean children = false;
    boolean inLabel = false;
    for (int outside = depth - 1; depth > outside; ) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
        children |= xml.isStartElement();
        inLabel =
            xml.isStartElement() && (!labelsOnly || is("NodeLabel")) && nested.toString().isBlank();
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
