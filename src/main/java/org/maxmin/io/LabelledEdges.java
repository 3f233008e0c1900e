package org.maxmin.io;

import org.maxmin.graph.Graph;

/** A graph under construction from labels, where each side has its own names. */
final class LabelledEdges {
  final Names buyers;
  final Names items;
  final Edges edges;
  private final Source source;

  LabelledEdges(Source source) {
    this.source = source;
    buyers = Names.buyers(source);
    items = Names.items(source);
    edges = new Edges(source);
  }

  void add(long line, String buyer, String item) {
    edges.add(line, buyers.number(line, buyer), items.number(line, item));
  }

  /** For a file that lists its vertices, whose order is then kept. */
  Graph inOrderGiven() {
    return edges.toGraph(buyers.size(), items.size()).withLabels(buyers.labels(), items.labels());
  }

  /** For a file of edges alone, where v2 belongs before v10 wherever it first appears. */
  Graph inNumberOrder() {
    Misspellings.warn(source, buyers.labels());
    Misspellings.warn(source, items.labels());
    edges.renumber(buyers.sortIfNumbered(), items.sortIfNumbered());
    return inOrderGiven();
  }
}
