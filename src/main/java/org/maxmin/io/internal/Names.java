package org.maxmin.io.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmin.graph.Graph;

/** Numbers labels in the order in which they first appear. */
public final class Names {
  private final Source source;
  private final String side;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> labels = new ArrayList<>();

  /** The names of the "buyers", of the "items", or of all "vertices". */
  public Names(Source source, String side) {
    this.source = source;
    this.side = side;
  }

  /** The number of the label, which is added if it is new. */
  public int number(long line, String text) {
    String label = composed(text);
    Integer known = numbers.get(label);
    if (known != null) {
      return known;
    }
    if (label.isEmpty()) {
      throw source.fault(line, "one of the " + side + " has an empty name");
    }
    Caps.vertices(source, line, size() + 1L, side);
    numbers.put(label, size());
    labels.add(label);
    return size() - 1;
  }

  /** Adds a label that must be new. */
  public int declare(long line, String label) {
    if (has(label)) {
      throw source.fault(line, "two " + side + " are called " + Source.quote(label));
    }
    return number(line, label);
  }

  public boolean has(String label) {
    return numbers.containsKey(composed(label));
  }

  public int size() {
    return labels.size();
  }

  public List<String> labels() {
    return labels;
  }

  /**
   * Puts labels such as 1, 2, 10 or v1, v2, v10 in the order of their numbers, and leaves others as
   * they came. Returns the new number for each old one.
   */
  int[] sortIfNumbered() {
    if (areNumbered(labels)) {
      labels.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    }
    int[] table = new int[size()];
    for (int number = 0; number < table.length; number++) {
      Integer old = numbers.put(labels.get(number), number);
      table[old == null ? number : old] = number;
    }
    return table;
  }

  /** One spelling for an accented letter, which macOS writes as two characters. */
  public static String composed(String label) {
    return Normalizer.normalize(label, Normalizer.Form.NFC);
  }

  /** The labels 1, 2, 3 and so on. */
  public static List<String> upTo(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** Whether the labels are u1, u2, ... and v1, v2, ..., which a file need not give. */
  public static boolean areDefault(Graph graph) {
    List<String> buyers = graph.buyerLabels();
    List<String> items = graph.itemLabels();
    return IntStream.range(0, buyers.size()).allMatch(i -> buyers.get(i).equals("u" + (i + 1)))
        && IntStream.range(0, items.size()).allMatch(i -> items.get(i).equals("v" + (i + 1)));
  }

  /** Whether all labels are one stem followed by digits. */
  public static boolean areNumbered(List<String> labels) {
    String stem = labels.isEmpty() ? "" : labels.get(0).replaceFirst("(?<!\\d)\\d++$", "");
    return labels.stream()
        .allMatch(
            one -> one.startsWith(stem) && Numbers.natural(one.substring(stem.length())) >= 0);
  }
}
