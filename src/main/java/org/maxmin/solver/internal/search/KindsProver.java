package org.maxmin.solver.internal.search;

import static org.maxmin.solver.internal.search.sets.Sets.NONE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Stopped;
import org.maxmin.solver.internal.search.proof.Line;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.sets.Sets;

/**
 * Looks for an adversary who starves one kind of twins after another, from the front of the order.
 *
 * <p>Let twins stand in descending number, and choose the first few copies of some kinds. One
 * chosen item is the last of them. Its buyers take other chosen items, so it starves with all its
 * later twins, and the game goes on without what was sold. What is left does not depend on the rest
 * of the order, which is why a few hundred claims do here what millions of suffixes cannot. Such an
 * adversary need not exist, and then the search takes over.
 */
final class KindsProver {
  private static final int MOST_POSITIONS = 1 << 17;

  /** With only these items and buyers, every order loses so many. */
  private static final class Claim {
    final long[] items;
    final long[] buyers;
    final int loss;
    final long[] chosen;
    final List<Case> cases = new ArrayList<>();

    Claim(long[] items, long[] buyers, int loss) {
      this.items = items;
      this.buyers = buyers;
      this.loss = loss;
      chosen = items.clone();
    }
  }

  /** The last chosen item, what its buyers take, and the claim about the rest if one is needed. */
  private record Case(int last, List<Integer> sold, @Nullable Claim next) {}

  /** What is known about one set of items and buyers. */
  private static final class Position {
    @Nullable Claim best;
    int leastFailed = Integer.MAX_VALUE;
  }

  private final SetGraph graph;
  private final Map<List<BitSet>, Position> positions = new HashMap<>();
  private Limits limits = Limits.none();
  private @Nullable Claim best;
  private boolean exhausted;
  private long cases;

  KindsProver(SetGraph graph) {
    this.graph = graph;
  }

  int provenLoss() {
    return best == null ? 0 : best.loss;
  }

  /** Whether it has failed on a loss, and so would on every larger one. */
  boolean exhausted() {
    return exhausted;
  }

  long cases() {
    return cases;
  }

  /** Tries to prove this loss, until a limit is reached; a later call loses little. */
  void prove(int loss, Limits runLimits) {
    limits = runLimits;
    long[] everybody = graph.newBuyerSet();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      Sets.add(everybody, buyer);
    }
    try {
      Claim claim = claim(graph.allItems(), everybody, loss);
      best = claim == null ? best : claim;
      exhausted = claim == null;
    } catch (Stopped interrupted) {
      exhausted = positions.size() > MOST_POSITIONS;
    }
    if (exhausted) {
      positions.clear();
    }
  }

  void write(Line line) throws IOException {
    write(best, line, new IdentityHashMap<>());
  }

  private static int write(
      @Nullable Claim claim, Line line, IdentityHashMap<Claim, Integer> numbers)
      throws IOException {
    if (claim == null || numbers.containsKey(claim)) {
      return numbers.getOrDefault(claim, 0);
    }
    for (Case each : claim.cases) {
      write(each.next, line, numbers);
    }
    line.start("kinds").set(' ', claim.items).set(' ', claim.buyers).number(' ', claim.loss);
    line.set(' ', claim.chosen).end();
    for (Case each : claim.cases) {
      line.start("case").number(' ', each.last).number(' ', write(each.next, line, numbers));
      each.sold.forEach(item -> line.number(' ', item));
      line.end();
    }
    numbers.put(claim, numbers.size() + 1);
    return numbers.size();
  }

  private @Nullable Claim claim(long[] items, long[] buyers, int loss) {
    Position known =
        positions.computeIfAbsent(
            List.of(BitSet.valueOf(items), BitSet.valueOf(buyers)), key -> new Position());
    if (known.best != null && known.best.loss >= loss) {
      return known.best;
    }
    boolean someLeftOut = loss < known.leastFailed && loss <= Sets.size(items);
    for (int copies = 1; someLeftOut; copies++) {
      Claim claim = new Claim(items, buyers, loss);
      for (int item = Sets.first(items); item != NONE; item = Sets.next(items, item)) {
        if (Sets.sizeOfCommon(graph.twinsOf(item), claim.chosen) > copies) {
          Sets.remove(claim.chosen, item);
        }
      }
      someLeftOut = !Sets.within(items, claim.chosen);
      if (findCases(claim)) {
        known.best = claim;
        return claim;
      }
    }
    known.leastFailed = Math.min(known.leastFailed, loss);
    return null;
  }

  /** Drops kinds whose case fails, until none does. */
  private boolean findCases(Claim claim) {
    long[] chosen = claim.chosen;
    for (int item = Sets.first(chosen); item != NONE; ) {
      if (Sets.firstCommon(graph.twinsOf(item), chosen) == item && !addCase(claim, item)) {
        Sets.difference(chosen, chosen, graph.twinsOf(item));
        claim.cases.clear();
        item = Sets.first(chosen);
      } else {
        item = Sets.next(chosen, item);
      }
    }
    return !claim.cases.isEmpty();
  }

  private boolean addCase(Claim claim, int last) {
    if (positions.size() > MOST_POSITIONS || (++cases % 64 == 0 && limits.reached())) {
      throw new Stopped();
    }
    long[] served = graph.newBuyerSet();
    Sets.common(served, graph.buyersOf(last), claim.buyers);
    int[] takerOf = new int[graph.items()];
    Arrays.fill(takerOf, NONE);
    for (int buyer = Sets.first(served); buyer != NONE; buyer = Sets.next(served, buyer)) {
      long[] untried = claim.chosen.clone();
      Sets.remove(untried, last);
      if (!sellTo(buyer, untried, takerOf, claim, last)) {
        return false;
      }
    }
    long[] items = graph.newItemSet();
    Sets.difference(items, claim.items, graph.twinsOf(last));
    int[] itemOf = new int[graph.buyers()];
    for (int item = 0; item < takerOf.length; item++) {
      if (takerOf[item] != NONE) {
        itemOf[takerOf[item]] = item;
        Sets.remove(items, item);
      }
    }
    List<Integer> sold = new ArrayList<>();
    long[] buyers = claim.buyers.clone();
    long[] wanted = graph.newItemSet();
    for (int buyer = Sets.first(served); buyer != NONE; buyer = Sets.next(served, buyer)) {
      sold.add(itemOf[buyer]);
      Sets.common(wanted, graph.itemsOf(buyer), items);
      if (Sets.within(wanted, graph.twinsOf(itemOf[buyer]))) {
        Sets.remove(buyers, buyer);
      }
    }
    Sets.common(wanted, graph.twinsOf(last), claim.items);
    int need = claim.loss - 1 - Sets.sizeOutside(wanted, claim.chosen);
    Claim next = need > 0 ? claim(items, buyers, need) : null;
    return (need <= 0 || next != null) && claim.cases.add(new Case(last, sold, next));
  }

  /** Prefers the first copy of a kind that has many left, and the starving kind least. */
  private boolean sellTo(int buyer, long[] untried, int[] takerOf, Claim claim, int last) {
    long[] wanted = graph.itemsOf(buyer);
    int favourite = NONE;
    int mostCopies = 0;
    for (int item = Sets.first(wanted); item != NONE; item = Sets.next(wanted, item)) {
      long[] kind = graph.twinsOf(item);
      int copies = Sets.has(kind, last) ? 0 : Sets.sizeOfCommon(kind, claim.items);
      if (Sets.has(untried, item) && takerOf[item] == NONE && copies >= mostCopies) {
        favourite = item;
        mostCopies = copies;
      }
    }
    for (int item; favourite == NONE && (item = Sets.firstCommon(wanted, untried)) != NONE; ) {
      Sets.remove(untried, item);
      favourite = sellTo(takerOf[item], untried, takerOf, claim, last) ? item : NONE;
    }
    if (favourite != NONE) {
      takerOf[favourite] = buyer;
    }
    return favourite != NONE;
  }
}
