package org.maxmin.io.internal.network;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.maxmin.io.internal.Edges;
import org.maxmin.io.internal.Numbers;
import org.maxmin.io.internal.Source;

/** The node attributes that give sides: NetworkX's "bipartite", igraph's "type", and the like. */
final class SideMarks {
  private static final String CERTAIN_KEY = "bipartite";

  /** The others may mean something else, and count only if every edge joins their two values. */
  private static final List<String> KEYS =
      List.of(CERTAIN_KEY, "side", "type", "partition", "part", "mode");

  private static final Set<String> BUYERS = Set.of("0", "buyer", "buyers", "left", "u");
  private static final Set<String> ITEMS = Set.of("1", "item", "items", "right", "v");

  private final Source source;
  private final Map<String, Map<Integer, String>> valuesByKey = new HashMap<>();

  SideMarks(Source source) {
    this.source = source;
  }

  void note(int node, String key, String value) {
    if (KEYS.contains(key)) {
      String word = value.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.0$", "");
      word = word.equals("false") ? "0" : word.equals("true") ? "1" : word;
      valuesByKey.computeIfAbsent(key, first -> new LinkedHashMap<>()).put(node, word);
    }
  }

  /** Sets the nodes that are declared buyers and items, and says whether there are any. */
  boolean mark(Edges edges, BitSet buyers, BitSet items) {
    for (String key : KEYS) {
      Map<Integer, String> values = valuesByKey.getOrDefault(key, Map.of());
      List<String> kinds = values.values().stream().distinct().toList();
      boolean certain = key.equals(CERTAIN_KEY) && !kinds.isEmpty();
      boolean known =
          kinds.stream().allMatch(kind -> BUYERS.contains(kind) || ITEMS.contains(kind));
      if (certain && !known && kinds.size() > 2) {
        throw source.fault("the attribute 'bipartite' takes more than two values");
      }
      boolean named = !kinds.isEmpty() && known && key.equals("side");
      if (certain || named || (kinds.size() == 2 && separates(values, edges))) {
        Set<String> buyerKinds = known ? BUYERS : Set.of(buyerKind(kinds));
        values.forEach((node, kind) -> (buyerKinds.contains(kind) ? buyers : items).set(node));
        return true;
      }
    }
    return false;
  }

  /** Of two numbers the smaller, and of two words the first node's, unless the word tells. */
  private static String buyerKind(List<String> kinds) {
    String first = kinds.get(0);
    String last = kinds.get(kinds.size() - 1);
    if (Numbers.natural(first) >= 0 && Numbers.natural(last) >= 0) {
      return Numbers.natural(first) < Numbers.natural(last) ? first : last;
    }
    return ITEMS.contains(first) || BUYERS.contains(last) ? last : first;
  }

  private static boolean separates(Map<Integer, String> values, Edges edges) {
    return edges.all((one, other) -> values.containsKey(one) && values.containsKey(other))
        && edges.all((one, other) -> !Objects.equals(values.get(one), values.get(other)));
  }
}
