package org.maxmin.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers labels in the order in which they first appear. */
final class Names {
  private final Source source;
  private final String side;
  private final boolean bothSides;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> labels = new ArrayList<>();

  private Names(Source source, String side, boolean bothSides) {
    this.source = source;
    this.side = side;
    this.bothSides = bothSides;
  }

  static Names buyers(Source source) {
    return new Names(source, "buyers", false);
  }

  static Names items(Source source) {
    return new Names(source, "items", false);
  }

  static Names vertices(Source source) {
    return new Names(source, "vertices", true);
  }

  /** The number of the label, which is added if it is new. */
  int number(long line, String text) {
    String label = Cells.composed(text);
    Integer known = numbers.get(label);
    if (known != null) {
      return known;
    }
    if (label.isEmpty()) {
      throw source.fault(line, "one of the " + side + " has an empty name");
    }
    if (bothSides) {
      Caps.bothSides(source, line, size() + 1L);
    } else {
      Caps.vertices(source, line, size() + 1L, side);
    }
    numbers.put(label, size());
    labels.add(label);
    return size() - 1;
  }

  /** Adds a label that must be new. */
  int declare(long line, String label) {
    if (has(label)) {
      throw source.fault(line, "two " + side + " are called " + Source.quote(label));
    }
    return number(line, label);
  }

  boolean has(String label) {
    return numbers.containsKey(Cells.composed(label));
  }

  int size() {
    return labels.size();
  }

  List<String> labels() {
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

  /** The labels 1, 2, 3 and so on. */
  static List<String> upTo(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /** Whether all labels are one stem followed by digits. */
  static boolean areNumbered(List<String> labels) {
    String stem = labels.isEmpty() ? "" : stem(labels.get(0));
    for (String label : labels) {
      if (!label.startsWith(stem) || Numbers.natural(label.substring(stem.length())) < 0) {
        return false;
      }
    }
    return true;
  }

  private static String stem(String label) {
    int end = label.length();
    while (end > 0 && Numbers.isDigit(label.charAt(end - 1))) {
      end--;
    }
    return label.substring(0, end);
  }
}
