package org.maxmin.solver.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.maxmin.internal.text.JsonLine;

/** The counters of a solve, as lines for people and as JSON. */
final class StatsReport {
  private StatsReport() {}

  static JsonLine json(Map<?, ?> stats) {
    JsonLine object = new JsonLine();
    stats.forEach(
        (name, value) ->
            object.put(name.toString(), value instanceof Map<?, ?> inner ? json(inner) : value));
    return object;
  }

  /** One counter a line, under its path in the JSON. */
  static List<String> lines(String prefix, Map<?, ?> stats) {
    List<String> lines = new ArrayList<>();
    stats.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> inner) {
            lines.addAll(lines(prefix + name + ".", inner));
          } else {
            lines.add(String.format("%-28s %s", prefix + name, plain(value)));
          }
        });
    return lines;
  }

  private static String plain(Object value) {
    return value instanceof List<?> list
        ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
        : value.toString();
  }
}
