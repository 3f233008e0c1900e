package org.maxmin.picture.internal;

import static org.maxmin.graph.Matching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;

/**
 * What a figure of one game shows, in any language.
 *
 * <p>Each buyer stands opposite the item that she takes, so no two sales cross, and those who get
 * nothing come last. Arrivals in that sequence have the same outcome, by fact 1 of docs/game.md.
 * Twins are drawn once, as a kind.
 */
final class Scene {
  /** How far along its line, from the buyer, the number of several sales stands. */
  static final double COUNT_AT = 0.2;

  private static final int MOST_MARKS_A_SIDE = 400;
  private static final int MOST_THIN_LINES = 2_000;
  private static final int MOST_PLACES_LISTED = 6;

  /**
   * A vertex, or a kind of twins under the label of its first member.
   *
   * @param slot where it stands on its side, from 0
   * @param matched how many members are sold or served
   * @param remark what the mark of a kind cannot show
   * @param turns those at which a member arrives or is sold, counted from 1
   */
  record Mark(int slot, List<String> members, int matched, String remark, List<Integer> turns) {
    FigureLabel label() {
      return new FigureLabel(members.get(0));
    }

    int count() {
      return members.size();
    }

    boolean full() {
      return matched == count();
    }
  }

  /** An edge between two kinds, and the turns at which something is sold along it. */
  record Line(Mark buyer, Mark item, List<Integer> sales) {}

  private final Play play;
  private final Graph graph;
  private final Kinds itemKinds;
  private final Kinds buyerKinds;
  private final int firstKind;
  private final List<Mark> items = new ArrayList<>();
  private final Map<Integer, Mark> buyers = new LinkedHashMap<>();
  private final List<Line> sales = new ArrayList<>();
  private final List<Line> wishes = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  Scene(Play play) {
    this.play = play;
    graph = play.graph();
    itemKinds = new Kinds(play.order().toArray(), graph::buyersOf);
    int[] arrivals = IntStream.range(0, graph.buyers()).map(play.arrivals()::buyerAt).toArray();
    buyerKinds = new Kinds(arrivals, graph::itemsOf);
    // Items starve at the end of an order, so that is the part to keep.
    firstKind = Math.max(0, itemKinds.count() - MOST_MARKS_A_SIDE);
    for (int kind = firstKind; kind < itemKinds.count(); kind++) {
      items.add(item(kind));
    }
    placeBuyers();
    buyers.forEach(this::connect);
    if (hasTwins()) {
      notes.add("×n: a kind of n twins, under the label of the first.");
    }
    noteMarksLeftOut();
    thinOut();
  }

  List<Mark> items() {
    return items;
  }

  List<Mark> buyers() {
    return List.copyOf(buyers.values());
  }

  List<Line> sales() {
    return sales;
  }

  /** The edges that are drawn thin, those with a sale among them. */
  List<Line> wishes() {
    return wishes;
  }

  /** Sentences that go below the figure, such as one for each thing that is left out. */
  List<String> notes() {
    return notes;
  }

  boolean hasTwins() {
    return itemKinds.count() < graph.items() || buyerKinds.count() < graph.buyers();
  }

  int buyerSlots() {
    return buyers.values().stream().mapToInt(Mark::slot).max().orElse(0) + 1;
  }

  int slots() {
    return Math.max(items.size(), buyerSlots());
  }

  private Mark item(int kind) {
    List<Integer> members = itemKinds.members(kind);
    List<Integer> turns =
        members.stream()
            .map(play.matching()::buyerOf)
            .filter(buyer -> buyer != NONE)
            .map(this::turn)
            .toList();
    String remark = remark(members.size(), turns.size(), "unsold");
    if (itemKinds.count() < graph.items()) {
      // Kinds stand where their first member does, which no longer shows the whole order.
      remark += (remark.isEmpty() ? "" : "; ") + places(members);
    }
    List<String> labels = members.stream().map(graph.itemLabels()::get).toList();
    return new Mark(kind - firstKind, labels, turns.size(), remark, turns);
  }

  private String places(List<Integer> members) {
    List<String> places = members.stream().map(v -> "" + (play.order().rankOf(v) + 1)).toList();
    if (places.size() > MOST_PLACES_LISTED) {
      return "places " + places.get(0) + ", …, " + places.get(places.size() - 1);
    }
    return (places.size() == 1 ? "place " : "places ") + String.join(", ", places);
  }

  private static String remark(int count, int matched, String unmatched) {
    if (count == 1) {
      return "";
    }
    boolean mixed = matched > 0 && matched < count;
    return "×" + count + (mixed ? ", " + (count - matched) + " " + unmatched : "");
  }

  private void placeBuyers() {
    int unserved = Integer.MAX_VALUE;
    int[] opposite = new int[buyerKinds.count()];
    Arrays.fill(opposite, unserved);
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      int item = play.matching().itemOf(buyer);
      if (item != NONE && slotOf(item) >= 0) {
        int kind = buyerKinds.kindOf(buyer);
        opposite[kind] = Math.min(opposite[kind], slotOf(item));
      }
    }
    List<Integer> drawn =
        IntStream.range(0, opposite.length)
            .filter(kind -> opposite[kind] != unserved || served(kind) == 0)
            .boxed()
            .sorted(Comparator.comparingInt(kind -> opposite[kind]))
            .limit(MOST_MARKS_A_SIDE)
            .toList();
    int slot = -1;
    for (int kind : drawn) {
      slot = opposite[kind] == unserved ? slot + 1 : Math.max(slot + 1, opposite[kind]);
      List<Integer> members = buyerKinds.members(kind);
      List<String> labels = members.stream().map(graph.buyerLabels()::get).toList();
      int served = served(kind);
      String remark = remark(members.size(), served, "left out");
      List<Integer> turns = members.stream().map(this::turn).toList();
      buyers.put(kind, new Mark(slot, labels, served, remark, turns));
    }
  }

  private int served(int kind) {
    return (int)
        buyerKinds.members(kind).stream().filter(u -> play.matching().itemOf(u) != NONE).count();
  }

  private void connect(int kind, Mark buyer) {
    List<Integer> members = buyerKinds.members(kind);
    Map<Integer, List<Integer>> turnsBySlot = new TreeMap<>();
    for (int item : graph.itemsOf(members.get(0))) {
      int holder = play.matching().buyerOf(item);
      if (slotOf(item) >= 0) {
        List<Integer> turns = turnsBySlot.computeIfAbsent(slotOf(item), slot -> new ArrayList<>());
        if (holder != NONE && buyerKinds.kindOf(holder) == kind) {
          turns.add(turn(holder));
        }
      }
    }
    turnsBySlot.forEach(
        (slot, turns) -> {
          Line line = new Line(buyer, items.get(slot), turns);
          wishes.add(line);
          if (!turns.isEmpty()) {
            sales.add(line);
          }
        });
  }

  private void noteMarksLeftOut() {
    int hiddenItems = graph.items() - items.stream().mapToInt(Mark::count).sum();
    int hiddenBuyers = graph.buyers() - buyers().stream().mapToInt(Mark::count).sum();
    if (hiddenItems > 0) {
      notes.add(say("Not drawn: %,d early items of %,d.", hiddenItems, graph.items()));
    }
    if (hiddenBuyers > 0) {
      notes.add(say("Not drawn: %,d of the %,d buyers.", hiddenBuyers, graph.buyers()));
    }
  }

  private void thinOut() {
    int all = wishes.size();
    if (all > MOST_THIN_LINES) {
      wishes.removeIf(line -> line.item().full());
      if (wishes.size() > MOST_THIN_LINES) {
        wishes.clear();
      }
      String which = wishes.isEmpty() ? "" : ", those to sold items";
      notes.add(say("Not drawn: %,d thin lines%s.", all - wishes.size(), which));
    }
  }

  private int slotOf(int item) {
    return itemKinds.kindOf(item) - firstKind;
  }

  private int turn(int buyer) {
    return play.arrivals().turnOf(buyer) + 1;
  }

  private static String say(String sentence, Object... values) {
    return String.format(Locale.ROOT, sentence, values);
  }
}
