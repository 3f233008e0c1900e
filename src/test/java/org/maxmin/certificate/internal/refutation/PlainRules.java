package org.maxmin.certificate.internal.refutation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.maxmin.graph.BitGraph;
import org.maxmin.testing.BruteForce;

/** The rules of a refutation word for word from the docs, and what its lines mean, both slowly. */
record PlainRules(BitGraph graph) {
  record Threat(long buyers, int need) {
    @Override
    public String toString() {
      return Long.toHexString(buyers) + "/" + need;
    }
  }

  record Claim(long items, List<Threat> threats) {
    static Claim of(String items, String threats) {
      return new Claim(
          Long.parseLong(items, 16),
          Stream.of(threats.split(","))
              .map(threat -> threat.split("/"))
              .map(parts -> new Threat(Long.parseLong(parts[0], 16), Integer.parseInt(parts[1])))
              .toList());
    }

    @Override
    public String toString() {
      return Long.toHexString(items)
          + threats.stream().map(Threat::toString).collect(Collectors.joining(",", " ", ""));
    }
  }

  static IntStream members(long set) {
    return IntStream.range(0, 64 - Long.numberOfLeadingZeros(set)).filter(v -> (set >> v & 1) != 0);
  }

  boolean allowsLemma(Claim claim, List<Claim> earlier) {
    return members(claim.items)
        .filter(v -> twins(v, claim.items) >> v == 1)
        .allMatch(v -> isCovered(v, claim, earlier));
  }

  boolean allowsSkip(Claim claim, Claim step) {
    return (step.items & ~claim.items) == 0
        && step.threats.stream()
            .allMatch(
                to ->
                    claim.threats.stream()
                        .anyMatch(from -> leads(from, to, claim.items & ~step.items)));
  }

  boolean isTrue(Claim claim) {
    return orders(claim.items).stream()
        .allMatch(order -> claim.threats.stream().anyMatch(t -> succeeds(t, order, -1L)));
  }

  /** Whether every order of the items in which twins descend loses so many to these buyers. */
  boolean isTrue(long items, long buyers, int loss) {
    return orders(items).stream()
        .filter(this::descends)
        .allMatch(order -> succeeds(new Threat(0, loss), order, buyers));
  }

  long twins(int item, long among) {
    return members(among)
        .filter(v -> graph.buyersOf(v) == graph.buyersOf(item))
        .mapToLong(v -> 1L << v)
        .sum();
  }

  private boolean isCovered(int v, Claim claim, List<Claim> earlier) {
    long others = claim.items & ~(1L << v);
    long core = core(others);
    for (Claim step : earlier) {
      if (step.items == core && step.threats.stream().allMatch(to -> isLedTo(to, claim, v, core))) {
        return true;
      }
    }
    long targets = others;
    for (long before = 0; targets != before; ) {
      before = targets;
      for (int x : members(before).toArray()) {
        boolean starved = false;
        for (Threat threat : claim.threats) {
          starved |= threat.need == 1 && starves(threat.buyers, x, before, claim.items);
          starved |= threat.need == 2 && starves(starving(threat, v).buyers, x, before, others);
        }
        targets &= starved ? -1L : ~(1L << x);
      }
    }
    return targets != 0
        || claim.threats.stream()
            .anyMatch(t -> t.need == 1 && starves(t.buyers, v, claim.items, claim.items));
  }

  private boolean isLedTo(Threat to, Claim claim, int v, long core) {
    long sold = claim.items & ~core;
    return claim.threats.stream()
        .anyMatch(from -> leads(from, to, sold) || leads(starving(from, v), to, sold & ~(1L << v)));
  }

  private Threat starving(Threat threat, int item) {
    return new Threat(threat.buyers | graph.buyersOf(item), threat.need - 1);
  }

  private boolean leads(Threat from, Threat to, long sold) {
    return from.need <= to.need && canServe(from.buyers & ~to.buyers, buyer -> sold);
  }

  private boolean starves(long waiting, int item, long within, long pool) {
    long own = graph.buyersOf(item);
    return canServe(waiting | own, u -> (own >> u & 1) != 0 ? within & ~(1L << item) : pool);
  }

  private long core(long items) {
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      if (Long.bitCount(graph.itemsOf(buyer) & items) == 1) {
        return core(items & ~graph.itemsOf(buyer));
      }
    }
    return items;
  }

  private boolean succeeds(Threat threat, int[] order, long present) {
    for (int places = 0; places < 1 << order.length; places++) {
      if (Integer.bitCount(places) == threat.need) {
        long starved = members(places).mapToLong(place -> 1L << order[place]).sum();
        long wanting = members(starved).mapToLong(graph::buyersOf).reduce(0, (a, b) -> a | b);
        if (canServe(threat.buyers | (wanting & present), u -> before(starved, u, order))) {
          return true;
        }
      }
    }
    return false;
  }

  private long before(long starved, int buyer, int[] order) {
    long seen = 0;
    for (int i = 0; i < order.length && (starved & graph.itemsOf(buyer) & seen) == 0; i++) {
      seen |= 1L << order[i];
    }
    return seen & ~starved;
  }

  private boolean descends(int[] order) {
    long seen = 0;
    for (int item : order) {
      if ((twins(item, seen) & (1L << item) - 1) != 0) {
        return false;
      }
      seen |= 1L << item;
    }
    return true;
  }

  private static List<int[]> orders(long items) {
    int[] members = members(items).toArray();
    List<int[]> orders = new ArrayList<>();
    for (int[] places : BruteForce.permutations(members.length)) {
      orders.add(IntStream.of(places).map(place -> members[place]).toArray());
    }
    return orders;
  }

  private boolean canServe(long buyers, IntToLongFunction allowed) {
    Integer[] takers = new Integer[graph.items()];
    return members(buyers).allMatch(u -> serve(u, allowed, takers, new boolean[takers.length]));
  }

  private boolean serve(int buyer, IntToLongFunction allowed, Integer[] takers, boolean[] tried) {
    long choices = graph.itemsOf(buyer) & allowed.applyAsLong(buyer);
    for (int item = 0; item < takers.length; item++) {
      if ((choices >> item & 1) != 0 && !tried[item]) {
        tried[item] = true;
        if (takers[item] == null || serve(takers[item], allowed, takers, tried)) {
          takers[item] = buyer;
          return true;
        }
      }
    }
    return false;
  }
}
