package org.maxmin.report;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class JsonLine {
  private final org.maxmin.internal.text.JsonLine moved;

  JsonLine(org.maxmin.internal.text.JsonLine moved) {
    this.moved = moved;
  }

  public JsonLine() {
    this(new org.maxmin.internal.text.JsonLine());
  }

  public static JsonLine versioned() {
    return new JsonLine(org.maxmin.internal.text.JsonLine.versioned());
  }

  public JsonLine put(String name, @Nullable Object value) {
    moved.put(name, moved(value));
    return this;
  }

  public JsonLine seconds(double seconds) {
    moved.seconds(seconds);
    return this;
  }

  @Override
  public String toString() {
    return moved.toString();
  }

  private static @Nullable Object moved(@Nullable Object value) {
    if (value instanceof Collection<?> list) {
      return list.stream().map(JsonLine::moved).toList();
    }
    return value instanceof JsonLine line ? line.moved : value;
  }
}
