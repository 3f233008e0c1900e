package org.maxmin.certificate.internal.format1;

import static java.lang.Long.numberOfTrailingZeros;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.maxmin.certificate.internal.Checks;
import org.maxmin.certificate.internal.Renaming;
import org.maxmin.certificate.internal.Words;
import org.maxmin.game.CheckFailedException;

/**
 * The "at most" half: reads the lemmas of one part, each of which must follow from earlier ones.
 *
 * <p>A lemma (P, F) claims that in every order of the items P, for some threat D/r of F, the buyers
 * D can be served from P while r items of P starve. docs/certificates.md proves each rule.
 */
final class Steps {
  private final BitPart part;
  private final Words words;
  private final int items;
  private final Lemmas lemmas = new Lemmas();
  private final Checks checks;
  private final List<Renaming> automorphisms = new ArrayList<>();

  private int provenLoss;

  Steps(BitPart part, Words words) {
    this.part = part;
    this.words = words;
    items = part.buyersOf.length;
    checks = new Checks(words);
  }

  int provenLoss() {
    return provenLoss;
  }

  int count() {
    return lemmas.count();
  }

  /** Reads and checks lines until one begins with {@code bounds}. */
  void checkUpToBounds() throws IOException {
    try {
      for (String rule = words.nextLine(); !rule.equals("bounds"); rule = words.nextLine()) {
        check(rule);
      }
    } finally {
      checks.finish();
    }
  }

  private void check(String rule) throws IOException {
    int step = lemmas.count() + 1;
    switch (rule) {
      case "cases" -> {
        Inference inference = readLemma(step);
        int[] premises = words.numbers();
        Arrays.stream(premises).forEach(premise -> earlier(premise, step));
        checks.later(() -> inference.cases(premises));
      }
      case "skip" -> {
        Inference inference = readLemma(step);
        int premise = earlier(words.number(), step);
        checks.later(() -> inference.skip(premise));
      }
      case "targets" -> {
        Inference inference = readLemma(step);
        long targets = words.set();
        checks.later(() -> inference.targets(targets));
      }
      case "image" -> image(earlier(words.number(), step), words.numbers(), step);
      case "automorphism" ->
          automorphisms.add(Renaming.read(part.graph, automorphisms.size() + 1, words));
      case "conclude" -> conclude(earlier(words.number(), step));
      default -> throw words.malformed("expected a step or 'bounds'");
    }
  }

  private Inference readLemma(int step) throws IOException {
    long claimed = words.set();
    lemmas.open(claimed);
    boolean inRange = claimed != 0 && (claimed & ~BitPart.all(items)) == 0;
    do {
      long buyers = words.set();
      if (!words.skip('/')) {
        throw words.malformed("expected a threat such as 1f/2");
      }
      int need = words.number();
      inRange &= (buyers & ~BitPart.all(part.itemsOf.length)) == 0 && need >= 1 && need <= items;
      lemmas.addThreat(buyers, need);
    } while (words.skip(','));
    lemmas.close();
    if (!inRange) {
      throw wrong(step, "its items, buyers or needs are out of range");
    }
    return new Inference(part, lemmas, step);
  }

  private void image(int premise, int[] route, int step) {
    for (int number : route) {
      if (number < 1 || number > automorphisms.size()) {
        throw wrong(step, "automorphism " + number + " is not listed before it");
      }
    }
    lemmas.open(carry(lemmas.items(premise), route, renaming -> renaming.items));
    for (int t = 0; t < lemmas.threats(premise); t++) {
      lemmas.addThreat(
          carry(lemmas.buyers(premise, t), route, renaming -> renaming.buyers),
          lemmas.need(premise, t));
    }
    lemmas.close();
  }

  private long carry(long set, int[] route, Function<Renaming, int[]> side) {
    long image = set;
    for (int number : route) {
      int[] images = side.apply(automorphisms.get(number - 1));
      long rest = image;
      for (image = 0; rest != 0; rest &= rest - 1) {
        image |= 1L << images[numberOfTrailingZeros(rest)];
      }
    }
    return image;
  }

  private void conclude(int lemma) {
    if (lemmas.items(lemma) != BitPart.all(items) || lemmas.threats(lemma) != 1) {
      throw words.wrong("step " + lemma + " is not one threat over all items of the part");
    }
    provenLoss = Math.max(provenLoss, lemmas.need(lemma, 0));
  }

  private int earlier(int premise, int step) {
    if (premise < 1 || premise >= step) {
      throw wrong(step, "it refers to step " + premise + ", which is not an earlier one");
    }
    return premise;
  }

  private CheckFailedException wrong(int step, String cause) {
    return words.wrong("step " + step + ": " + cause);
  }
}
