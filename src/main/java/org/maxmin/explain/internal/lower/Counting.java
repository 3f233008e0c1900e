package org.maxmin.explain.internal.lower;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.graph.BitGraph;

/**
 * Too many unsold items would have more buyers than there are items to serve them.
 *
 * <p>Some items may be put last, as the back. A buyer of an unsold item holds an earlier one, and
 * that lies in the front unless she wants two items of the back. Such buyers are not counted.
 */
final class Counting {
  private final Names names;
  private final BitGraph graph;
  private final int tooMany;
  private final int[] front;
  private final int[] back;
  private final long uncounted;
  private final int frontBuyers;
  private final int backBuyers;
  private final int shared;

  private Counting(Names names, BitGraph graph, int loss, long last) {
    this.names = names;
    this.graph = graph;
    tooMany = loss + 1;
    back = Bits.members(last);
    front = Bits.members(BitGraph.firstBits(graph.items()) & ~last);
    uncounted =
        Bits.of(
            IntStream.range(0, graph.buyers())
                .filter(buyer -> Long.bitCount(graph.itemsOf(buyer) & last) > 1)
                .toArray());
    frontBuyers = fewestBuyers(front);
    backBuyers = fewestBuyers(back);
    int most = 0;
    for (int item = 0; item < graph.items(); item++) {
      for (int other = 0; other < item; other++) {
        most = Math.max(most, Long.bitCount(counted(item) & counted(other)));
      }
    }
    shared = most;
  }

  /** Tries no back, and then the wishes of each buyer, which few other buyers may join. */
  static Optional<Argument> find(Names names, int loss) {
    BitGraph graph = BitGraph.of(names.graph());
    return LongStream.concat(
            LongStream.of(0), IntStream.range(0, graph.buyers()).mapToLong(graph::itemsOf))
        .mapToObj(last -> new Counting(names, graph, loss, last))
        .filter(count -> count.splits().allMatch(i -> count.buyers(i) > count.itemsLeft(i)))
        .findFirst()
        .map(count -> count.back.length == 0 ? count.anyOrder() : count.withBack());
  }

  private long counted(int item) {
    return graph.buyersOf(item) & ~uncounted;
  }

  private int fewestBuyers(int[] items) {
    return Arrays.stream(items).map(item -> Long.bitCount(counted(item))).min().orElse(0);
  }

  /** How many of the unsold items may lie in the back. */
  private IntStream splits() {
    return IntStream.rangeClosed(
        Math.max(0, tooMany - front.length), Math.min(back.length, tooMany));
  }

  /** The buyers that each unsold item of the front adds to those of the items counted before. */
  private IntStream added(int inBack) {
    return IntStream.range(inBack, tooMany).map(i -> Math.max(0, frontBuyers - shared * i));
  }

  private int buyers(int inBack) {
    return inBack * backBuyers + added(inBack).sum();
  }

  private int itemsLeft(int inBack) {
    return front.length - (tooMany - inBack);
  }

  private Argument anyOrder() {
    return Argument.of(
        graph.items() - tooMany + 1,
        "Take any order. Each item has at least %s and two items share at most %s, so any %s have"
            + " at least %s = %s buyers. If they all stayed unsold, each of these buyers would hold"
            + " one of the other items, and there are only %s.",
        Phrase.count(frontBuyers, "buyer"),
        shared,
        Phrase.count(tooMany, "item"),
        joined(added(0).filter(more -> more > 0), " + "),
        buyers(0),
        itemsLeft(0));
  }

  private Argument withBack() {
    IntSummaryStatistics splits = splits().summaryStatistics();
    int left = itemsLeft(0);
    return Argument.of(
        graph.items() - tooMany + 1,
        "Put %s last, and leave aside %s, who alone %s two of them. Then each of them has at least %s,"
            + " each of the first %s at least %s, and two items share at most %s. So %s unsold items,"
            + " i = %s to %s of them among the last, have at least %s buyers. Each of these would hold"
            + " an earlier item, so one of the first %s, but at most %s of those are sold.",
        names.items(back),
        names.buyers(Bits.members(uncounted)),
        Long.bitCount(uncounted) == 1 ? "wants" : "want",
        Phrase.count(backBuyers, "buyer"),
        front.length,
        frontBuyers,
        shared,
        tooMany,
        splits.getMin(),
        splits.getMax(),
        joined(splits().map(this::buyers), ", "),
        front.length,
        left < 0 ? "i - " + -left : left + " + i");
  }

  private static String joined(IntStream numbers, String separator) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(separator));
  }
}
