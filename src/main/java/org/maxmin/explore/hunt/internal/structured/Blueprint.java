package org.maxmin.explore.hunt.internal.structured;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.maxmin.graph.BitGraph;

/**
 * Draws one graph from the orbits of a group. Some orbits are kinds of item and some are buyers,
 * whole orbits of edges join them, and each kind is then copied. Under the trivial group this is
 * any small base, with repeated edges and edges of any size.
 */
final class Blueprint {
  private static final int MOST_FAILURES = 24;
  private static final int MOST_KINDS_WITHOUT_SYMMETRY = 14;
  private static final int[] WIDTHS = {2, 2, 2, 2, 3, 3, 3, 4, 5, 6};

  /** An orbit of kinds, numbered from {@code first} on. */
  private static final class Kinds {
    final Orbit orbit;
    final int first;
    final int copies;

    /** How many more buyers each of them may get. */
    int room;

    Kinds(Orbit orbit, int first, int copies, int room) {
      this.orbit = orbit;
      this.first = first;
      this.copies = copies;
      this.room = room;
    }
  }

  private final List<List<Orbit>> orbits;
  private final int mostOrbits;
  private final SplittableRandom random;
  private final List<Kinds> chosen = new ArrayList<>();
  private final long[] kindsOf = new long[BitGraph.CAPACITY];
  private int kinds;
  private int buyers;
  private boolean repeats;

  Blueprint(Group group, int size, SplittableRandom random) {
    this.random = random;
    orbits = group.someOrbits(size, random);
    mostOrbits = 3 + (MOST_KINDS_WITHOUT_SYMMETRY - 3) / group.order();
  }

  /** A regular graph of one of the sizes, unless this draw leads nowhere. */
  Optional<BitGraph> regular(int degree, IntPredicate sizes, int most) {
    // Buyers who want few kinds make the worst graphs, so two numbers of copies often add up.
    int some = random.nextInt(1, Math.max(2, degree));
    int others = random.nextBoolean() ? Math.max(1, degree - some) : random.nextInt(1, some + 1);
    int size = chooseKinds(most, some, others, degree);
    if (!sizes.test(size) || !addBuyers(size, degree, degree)) {
      return Optional.empty();
    }
    int[] copies = new int[kinds];
    chosen.forEach(
        each -> Arrays.fill(copies, each.first, each.first + each.orbit.length(), each.copies));
    return Optional.of(copied(copies));
  }

  /** A graph of this size and any degrees, unless this draw leads nowhere. */
  Optional<BitGraph> irregular(int size) {
    chooseKinds(size, 1, 1, size);
    int width = WIDTHS[random.nextInt(WIDTHS.length)];
    return addBuyers(size, random.nextBoolean() ? width : random.nextInt(1, 3), width)
        ? Optional.of(copied(copiesNearShares()))
        : Optional.empty();
  }

  /** Starts afresh; returns the number of items. */
  private int chooseKinds(int most, int someCopies, int otherCopies, int room) {
    chosen.clear();
    kinds = 0;
    buyers = 0;
    repeats = random.nextInt(4) == 0;
    int items = 0;
    for (int left = random.nextInt(1, mostOrbits + 1); left > 0; left--) {
      int copies = left % 2 == 0 ? someCopies : otherCopies;
      if (items + copies <= most) {
        Orbit orbit = anyOrbit((most - items) / copies);
        chosen.add(new Kinds(orbit, kinds, copies, room));
        kinds += orbit.length();
        items += orbit.length() * copies;
      }
    }
    return items;
  }

  /** Long orbits are drawn more often, since few graphs have many short ones. */
  private Orbit anyOrbit(int longest) {
    int fitting = orbits.size();
    while (orbits.get(fitting - 1).get(0).length() > longest) {
      fitting--;
    }
    List<Orbit> alike = orbits.get(Math.max(random.nextInt(fitting), random.nextInt(fitting)));
    return alike.get(random.nextInt(alike.size()));
  }

  private boolean addBuyers(int size, int leastDegree, int mostDegree) {
    for (int failures = 0; buyers < size && failures < MOST_FAILURES; ) {
      int degree = random.nextInt(leastDegree, mostDegree + 1);
      failures += addBuyers(anyOrbit(size - buyers), degree) ? 0 : 1;
    }
    return buyers == size;
  }

  /** Adds the orbit as buyers of just this degree, or else changes nothing. */
  private boolean addBuyers(Orbit orbit, int degree) {
    int[] roomBefore = chosen.stream().mapToInt(each -> each.room).toArray();
    Arrays.fill(kindsOf, buyers, buyers + orbit.length(), 0);
    int missing = degree;
    for (int tries = 0; missing > 0 && tries < 2 * degree + 2; tries++) {
      Kinds target = withRoom();
      List<long[]> choices = orbit.edgesTo(target.orbit);
      long[] edges = choices.get(random.nextInt(choices.size()));
      int wishes = bitCount(edges[0]) * target.copies;
      int suitors = bitCount(edges[0]) * orbit.length() / target.orbit.length();
      boolean unused = (kindsOf[buyers] & edges[0] << target.first) == 0;
      if (unused && wishes <= missing && suitors <= target.room) {
        missing -= wishes;
        target.room -= suitors;
        for (int point = 0; point < edges.length; point++) {
          kindsOf[buyers + point] |= edges[point] << target.first;
        }
      }
    }
    if (missing == 0 && (repeats || isNew(orbit.length()))) {
      buyers += orbit.length();
      return true;
    }
    for (int i = 0; i < roomBefore.length; i++) {
      chosen.get(i).room = roomBefore[i];
    }
    return false;
  }

  private boolean isNew(int added) {
    for (int buyer = 0; buyer < buyers + added; buyer++) {
      if (buyer != buyers && kindsOf[buyer] == kindsOf[buyers]) {
        return false;
      }
    }
    return true;
  }

  /** The roomier of two, so that all fill up together. */
  private Kinds withRoom() {
    Kinds one = chosen.get(random.nextInt(chosen.size()));
    Kinds other = chosen.get(random.nextInt(chosen.size()));
    return one.room >= other.room ? one : other;
  }

  /**
   * As many items as buyers. Each buyer splits one evenly among her kinds, and the next copy always
   * goes to the kind that is furthest short of its share, give or take some noise for each orbit.
   */
  private int[] copiesNearShares() {
    double[] owed = new double[kinds];
    for (int buyer = 0; buyer < buyers; buyer++) {
      for (long rest = kindsOf[buyer]; rest != 0; rest &= rest - 1) {
        owed[numberOfTrailingZeros(rest)] += 1.0 / bitCount(kindsOf[buyer]);
      }
    }
    double noise = random.nextBoolean() ? 0.1 : 2;
    List<Integer> all = new ArrayList<>();
    for (Kinds each : chosen) {
      double bonus = random.nextDouble(noise);
      for (int kind = each.first; kind < each.first + each.orbit.length(); kind++) {
        owed[kind] += bonus;
        all.add(kind);
      }
    }
    int[] copies = new int[kinds];
    for (int item = 0; item < buyers; item++) {
      copies[Collections.max(all, Comparator.comparingDouble(kind -> owed[kind] - copies[kind]))]++;
    }
    return copies;
  }

  private BitGraph copied(int[] copies) {
    long[] copiesOf = new long[kinds];
    for (int kind = 0, items = 0; kind < kinds; items += copies[kind++]) {
      copiesOf[kind] = BitGraph.firstBits(copies[kind]) << items;
    }
    long[] itemsOf = new long[buyers];
    for (int buyer = 0; buyer < buyers; buyer++) {
      for (long rest = kindsOf[buyer]; rest != 0; rest &= rest - 1) {
        itemsOf[buyer] |= copiesOf[numberOfTrailingZeros(rest)];
      }
    }
    return new BitGraph(buyers, itemsOf);
  }
}
