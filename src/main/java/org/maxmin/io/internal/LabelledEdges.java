package org.maxmin.io.internal;

import org.maxmin.graph.Graph;

/** A graph under construction from labels, where each side has its own names. */
public final class LabelledEdges {
  public final Names buyers;
  public final Names items;
  public final Edges edges;
  private final Source source;

  public LabelledEdges(Source source) {
    this.source = source;
    buyers = new Names(source, "buyers");
    items = new Names(source, "items");
    edges = new Edges(source);
  }

  public void add(long line, String buyer, String item) {
    edges.add(line, buyers.number(line, buyer), items.number(line, item));
  }

  /** For a file that lists its vertices, whose order is then kept. */
  public Graph inOrderGiven() {
    return edges.toGraph(buyers.size(), items.size()).withLabels(buyers.labels(), items.labels());
  }

  /** For a file of edges alone, where v2 belongs before v10 wherever it first appears. */
  public Graph inNumberOrder() {
    edges.renumber(buyers.sortIfNumbered(), items.sortIfNumbered());
    Graph graph = inOrderGiven();
    Suspicions.warn(source, buyers.labels(), graph.items() > 1 && graph.edges() <= graph.items());
    Suspicions.warn(source, items.labels(), graph.buyers() > 1 && graph.edges() <= graph.buyers());
    return graph;
  }
}
