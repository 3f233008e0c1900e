package org.maxmin.io.internal.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Bipartition;
import org.maxmin.io.internal.Edges;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.LabelledEdges;
import org.maxmin.io.internal.Names;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** A graph under construction from nodes with identifiers and attributes, as in GraphML. */
public final class Network {
  private final Source source;
  private final Names ids;
  private final Edges edges;
  private final SideMarks marks;
  private final BitSet declared = new BitSet();
  private final Map<Integer, String> labels = new HashMap<>();
  private final Map<Integer, Long> firstUseOfUndeclared = new HashMap<>();
  private final BitSet tails = new BitSet();
  private final BitSet heads = new BitSet();
  private boolean directed = true;

  public Network(Source source) {
    this.source = source;
    this.ids = new Names(source, "vertices");
    this.edges = new Edges(source);
    this.marks = new SideMarks(source);
  }

  /** Declares a node, which may not be declared twice. */
  public int declare(long line, String id) {
    if (declared.get(ids.number(line, id))) {
      throw source.fault(line, "two nodes have the id " + Source.quote(id));
    }
    return mention(line, id);
  }

  /** Declares a node if it is new. */
  int mention(long line, String id) {
    int node = ids.number(line, id);
    declared.set(node);
    return node;
  }

  /** Takes note of a label or a side, and of no other attribute. */
  public void describe(int node, String attribute, String value) {
    String key = attribute.toLowerCase(Locale.ROOT);
    if (!value.isEmpty()
        && (key.equals("label") || (key.equals("name") && !labels.containsKey(node)))) {
      labels.put(node, Names.composed(value));
    } else if (!value.isEmpty()) {
      marks.note(node, key, value);
    }
  }

  /** Adds an edge unless its weight, which may be empty, is zero. */
  public void connect(long line, String from, String to, String weight, boolean arrow) {
    int first = end(line, from);
    int second = end(line, to);
    boolean nonzero = !Numbers.isZero(weight) && !weight.equalsIgnoreCase("false");
    edges.addIf(nonzero, line, first, second);
    directed &= arrow || !nonzero;
    // An arrow of weight zero is no edge, but shows the sides unless it runs against the others.
    if (nonzero || (arrow && !heads.get(first) && !tails.get(second))) {
      tails.set(first);
      heads.set(second);
    }
  }

  private int end(long line, String id) {
    int node = ids.number(line, id);
    if (!declared.get(node)) {
      firstUseOfUndeclared.putIfAbsent(node, line);
    }
    return node;
  }

  public Graph toGraph() {
    int unknown = declared.nextClearBit(0);
    if (unknown < ids.size()) {
      throw source.fault(
          firstUseOfUndeclared.getOrDefault(unknown, Source.NO_LINE),
          "an edge ends at " + Source.quote(ids.labels().get(unknown)) + ", which is not a node");
    }
    List<String> shown = new ArrayList<>(ids.labels());
    labels.forEach(shown::set);
    if (source.told(Flag.COLUMNS)) {
      return byColumns(areDistinct(shown) ? shown : ids.labels());
    }
    Bipartition sides = new Bipartition(source, Source.NO_LINE, ids.size(), edges, shown::get);
    BitSet buyers = buyers(sides);
    if (areDistinct(Bipartition.side(buyers, true, shown))
        && areDistinct(Bipartition.side(buyers, false, shown))) {
      return sides.split(buyers, shown);
    }
    source.warn("some nodes of one side share a label, so all go by their ids");
    return sides.split(buyers, ids.labels());
  }

  private static boolean areDistinct(List<String> names) {
    return new HashSet<>(names).size() == names.size();
  }

  /** Sides come from attributes, or else from arrows that all run from one side to the other. */
  private BitSet buyers(Bipartition sides) {
    BitSet buyers = new BitSet();
    BitSet items = new BitSet();
    if (marks.mark(edges, buyers, items)) {
      return sides.extending(buyers, items);
    }
    boolean oneWay = directed && edges.size() > 0 && !tails.intersects(heads);
    return oneWay && source.buyers() == null ? sides.extending(tails, heads) : sides.withoutSides();
  }

  private Graph byColumns(List<String> names) {
    Graph arrows = edges.toGraph(ids.size(), ids.size());
    LabelledEdges market = new LabelledEdges(source);
    for (int node = 0; node < ids.size(); node++) {
      for (int head : arrows.itemsOf(node)) {
        market.add(Source.NO_LINE, names.get(node), names.get(head));
      }
    }
    if (!names.stream().allMatch(name -> market.buyers.has(name) || market.items.has(name))) {
      source.warn("--sides columns gives no side to nodes without edges; left out");
    }
    return market.inNumberOrder();
  }
}
