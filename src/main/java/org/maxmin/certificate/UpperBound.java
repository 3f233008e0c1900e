package org.maxmin.certificate;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmin.game.CheckFailedException;

/**
 * The "at most" half: checks the lemmas of one part, each from earlier ones.
 *
 * <p>A lemma (P, F) claims that in every order of the items P, for some threat D/r of F, the buyers
 * D can be served from P while r items of P starve. docs/certificates.md proves each rule.
 */
final class UpperBound {
  private final Part part;
  private final Words words;
  private final int items;
  private final Lemmas lemmas = new Lemmas();
  private final Assignment matching;

  /** Each lists the images of the items, then those of the buyers. */
  private final List<int[]> automorphisms = new ArrayList<>();

  private int provenLoss;
  private int step;

  UpperBound(Part part, Words words) {
    this.part = part;
    this.words = words;
    items = part.buyersOf.length;
    matching = new Assignment(part.itemsOf);
  }

  /** The most that any order can guarantee, by the lines so far. */
  int sold() {
    return Math.min(part.maxMatching(), items - provenLoss);
  }

  int steps() {
    return lemmas.count();
  }

  /** Reads and checks the rest of a line; false if its first word is no rule. */
  boolean check(String rule) throws IOException {
    step = lemmas.count() + 1;
    switch (rule) {
      case "cases" -> cases(readClaim(), words.numbers());
      case "skip" -> skip(readClaim(), words.number());
      case "targets" -> targets(readClaim(), words.set());
      case "image" -> image(words.number(), words.numbers());
      case "automorphism" -> automorphism(words.numbers());
      case "conclude" -> conclude(words.number());
      default -> {
        return false;
      }
    }
    return true;
  }

  private long readClaim() throws IOException {
    long claimed = words.set();
    lemmas.open(claimed);
    boolean inRange = claimed != 0 && (claimed & ~Part.all(items)) == 0;
    do {
      long buyers = words.set();
      if (!words.skip('/')) {
        throw words.malformed("expected a threat such as 1f/2");
      }
      int need = words.number();
      inRange &= (buyers & ~Part.all(part.itemsOf.length)) == 0 && need >= 1 && need <= items;
      lemmas.addThreat(buyers, need);
    } while (words.skip(','));
    lemmas.close();
    if (!inRange) {
      throw wrong("its items, buyers or needs are out of range");
    }
    return claimed;
  }

  /** Some item is last. For each, an earlier lemma takes over or a threat is completed. */
  private void cases(long claimed, int[] premises) {
    long open = claimed;
    for (int premise : premises) {
      open &= ~(1L << follow(claimed, premise, true));
    }
    long missing = uncompleted(claimed, open, claimed);
    if (missing != 0) {
      throw wrong("no case covers item " + numberOfTrailingZeros(missing) + " coming last");
    }
  }

  /** An item that is never starved helps the adversary least when it is last. */
  private void skip(long claimed, int premise) {
    follow(claimed, premise, false);
  }

  /** Some target is the last of the targets, and the others are then before it. */
  private void targets(long claimed, long targets) {
    if (targets == 0 || (targets & ~claimed) != 0) {
      throw wrong("the targets are no non-empty subset of its items");
    }
    long missing = uncompleted(claimed, targets, targets);
    if (missing != 0) {
      throw wrong("target " + numberOfTrailingZeros(missing) + " cannot be starved");
    }
  }

  /** The open items that no threat of need 1 starves while their buyers keep to {@code pool}. */
  private long uncompleted(long claimed, long open, long pool) {
    long left = open;
    for (int t = 0; t < lemmas.threats(step) && left != 0; t++) {
      long waiting = lemmas.buyers(step, t);
      matching.dismiss(-1L);
      boolean usable = lemmas.need(step, t) == 1 && matching.serve(waiting, claimed);
      for (long rest = left; usable && rest != 0; rest &= rest - 1) {
        long item = rest & -rest;
        long wanting = part.buyersOf[numberOfTrailingZeros(item)];
        // Only those who want the item could hold it, and they are now kept from it.
        left ^= matching.serve(wanting, pool ^ item) ? item : 0;
        matching.dismiss(wanting);
        usable = matching.serve(wanting & waiting, claimed);
      }
    }
    return left;
  }

  /** Checks that a premise covers the case of the one item it lacks, and returns that item. */
  private int follow(long claimed, int premise, boolean mayStarve) {
    long last = claimed ^ lemmas.items(earlier(premise));
    if (bitCount(last) != 1 || (last & claimed) == 0) {
      throw wrong("step " + premise + " is not about its items less one");
    }
    long wanting = part.buyersOf[numberOfTrailingZeros(last)];
    for (int t = 0; t < lemmas.threats(premise); t++) {
      if (!leadsTo(lemmas.buyers(premise, t), lemmas.need(premise, t), wanting, mayStarve)) {
        throw wrong("none of its threats leads to threat " + (t + 1) + " of step " + premise);
      }
    }
    return numberOfTrailingZeros(last);
  }

  private boolean leadsTo(long buyers, int need, long wanting, boolean mayStarve) {
    for (int t = 0; t < lemmas.threats(step); t++) {
      long extra = lemmas.buyers(step, t) & ~buyers;
      int surplus = need - lemmas.need(step, t);
      boolean sold = surplus >= 0 && bitCount(extra) <= 1 && (extra & ~wanting) == 0;
      boolean starved = surplus >= -1 && extra == 0 && (wanting & ~buyers) == 0;
      if (sold || (mayStarve && starved)) {
        return true;
      }
    }
    return false;
  }

  private void image(int premise, int[] route) {
    lemmas.open(carry(lemmas.items(earlier(premise)), route, 0));
    for (int t = 0; t < lemmas.threats(premise); t++) {
      lemmas.addThreat(carry(lemmas.buyers(premise, t), route, items), lemmas.need(premise, t));
    }
    lemmas.close();
  }

  private long carry(long set, int[] route, int side) {
    long image = set;
    for (int number : route) {
      if (number < 1 || number > automorphisms.size()) {
        throw wrong("automorphism " + number + " is not listed before it");
      }
      image = apply(automorphisms.get(number - 1), side, image);
    }
    return image;
  }

  private static long apply(int[] images, int side, long set) {
    long image = 0;
    for (long rest = set; rest != 0; rest &= rest - 1) {
      image |= 1L << images[side + numberOfTrailingZeros(rest)];
    }
    return image;
  }

  private void automorphism(int[] images) {
    int buyers = part.itemsOf.length;
    boolean valid =
        images.length == items + buyers
            && Arrays.stream(images).allMatch(image -> image < 64)
            && apply(images, 0, Part.all(items)) == Part.all(items)
            && apply(images, items, Part.all(buyers)) == Part.all(buyers);
    for (int item = 0; valid && item < items; item++) {
      valid = apply(images, items, part.buyersOf[item]) == part.buyersOf[images[item]];
    }
    if (!valid) {
      throw words.wrong("automorphism " + (automorphisms.size() + 1) + " does not keep the graph");
    }
    automorphisms.add(images);
  }

  private void conclude(int lemma) {
    if (lemmas.items(earlier(lemma)) != Part.all(items) || lemmas.threats(lemma) != 1) {
      throw words.wrong("step " + lemma + " is not one threat over all items of the part");
    }
    provenLoss = Math.max(provenLoss, lemmas.need(lemma, 0));
  }

  private int earlier(int premise) {
    if (premise < 1 || premise >= step) {
      throw wrong("it refers to step " + premise + ", which is not an earlier one");
    }
    return premise;
  }

  private CheckFailedException wrong(String cause) {
    return words.wrong("step " + step + ": " + cause);
  }
}
