package org.maxmin.solver.internal.search.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** What one thread has done. Counting is always on, as it costs one addition in thousands. */
public final class Counters {
  /** The last place of a histogram also counts all beyond it. */
  private static final int PLACES = 64;

  private final long[] nodesByDepth = new long[PLACES];
  private final long[] nodesByNeed = new long[PLACES];
  long nodes;
  long threats;
  long settledByTargets;
  long settledByFreeMove;
  long settledByCases;
  long lemmaThreats;
  long lemmasTried;
  long directHits;
  long imageHits;
  long standardImages;
  long casesLeftToOthers;
  long matchings;
  long adversaryCalls;
  long adversarySteps;

  Counters() {}

  void countNode(int depth, int need) {
    nodes++;
    nodesByDepth[Math.min(depth, PLACES - 1)]++;
    nodesByNeed[Math.min(need, PLACES - 1)]++;
  }

  public long nodes() {
    return nodes;
  }

  /** The sums over all threads, by name. */
  public static Map<String, Object> total(List<Counters> all) {
    Map<String, Object> table = new LinkedHashMap<>();
    long learned =
        sum(all, one -> one.settledByTargets + one.settledByFreeMove + one.settledByCases);
    table.put("nodes", sum(all, one -> one.nodes));
    table.put("nodesByDepth", histogram(all, one -> one.nodesByDepth));
    table.put("nodesByNeed", histogram(all, one -> one.nodesByNeed));
    table.put("threats", sum(all, one -> one.threats));
    table.put("lemmas", learned);
    table.put("lemmasByTargets", sum(all, one -> one.settledByTargets));
    table.put("lemmasByFreeMove", sum(all, one -> one.settledByFreeMove));
    table.put("lemmasByCases", sum(all, one -> one.settledByCases));
    table.put("lemmaThreats", sum(all, one -> one.lemmaThreats));
    table.put("lemmasTried", sum(all, one -> one.lemmasTried));
    table.put("directHits", sum(all, one -> one.directHits));
    table.put("imageHits", sum(all, one -> one.imageHits));
    table.put("standardImages", sum(all, one -> one.standardImages));
    table.put("casesLeftToOthers", sum(all, one -> one.casesLeftToOthers));
    table.put("matchings", sum(all, one -> one.matchings));
    table.put("adversaryCalls", sum(all, one -> one.adversaryCalls));
    table.put("adversarySteps", sum(all, one -> one.adversarySteps));
    return table;
  }

  private static long sum(List<Counters> all, ToLongFunction<Counters> counter) {
    return all.stream().mapToLong(counter).sum();
  }

  private static List<Long> histogram(List<Counters> all, Function<Counters, long[]> places) {
    List<Long> sums = new ArrayList<>();
    int length = 0;
    for (int i = 0; i < PLACES; i++) {
      int place = i;
      sums.add(sum(all, one -> places.apply(one)[place]));
      length = sums.get(i) > 0 ? i + 1 : length;
    }
    return List.copyOf(sums.subList(0, length));
  }
}
