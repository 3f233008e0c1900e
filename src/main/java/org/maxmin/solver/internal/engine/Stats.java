package org.maxmin.solver.internal.engine;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where the time of one solve went, and the counters of all its searches added up. */
public final class Stats {
  private final Map<Phase, Long> nanos = new EnumMap<>(Phase.class);
  private final Map<String, Object> counters = new LinkedHashMap<>();
  private Phase phase = Phase.START;
  private long since = System.nanoTime();

  /** Books the time so far, and books what follows under this phase. */
  synchronized void enter(Phase next) {
    long now = System.nanoTime();
    nanos.merge(phase, now - since, Long::sum);
    phase = next;
    since = now;
  }

  /** Adds counters, each a number or a list of numbers. */
  public synchronized void add(Map<String, ?> more) {
    more.forEach((name, value) -> counters.merge(name, value, Stats::sum));
  }

  private static Object sum(Object one, Object other) {
    if (one instanceof List<?> a && other instanceof List<?> b) {
      return IntStream.range(0, Math.max(a.size(), b.size()))
          .mapToObj(i -> sum(i < a.size() ? a.get(i) : 0, i < b.size() ? b.get(i) : 0))
          .toList();
    }
    return ((Number) one).longValue() + ((Number) other).longValue();
  }

  /** The counters, the heap's peak, and under "seconds" the time of each phase. */
  public synchronized Map<String, Object> snapshot() {
    enter(phase);
    Map<String, Object> seconds = new LinkedHashMap<>();
    nanos.forEach((each, spent) -> seconds.put(each.key(), Math.round(spent / 1e6) / 1e3));
    Map<String, Object> all = new LinkedHashMap<>(counters);
    if (all.get("threats") instanceof Number threats && all.get("nodes") instanceof Number nodes) {
      double each = threats.doubleValue() / Math.max(1, nodes.longValue());
      all.put("threatsPerNode", Math.round(100 * each) / 100.0);
    }
    all.put(
        "peakHeapBytes",
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getPeakUsage().getUsed())
            .sum());
    all.put("seconds", Collections.unmodifiableMap(seconds));
    return Collections.unmodifiableMap(all);
  }
}
