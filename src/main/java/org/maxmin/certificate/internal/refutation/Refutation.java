package org.maxmin.certificate.internal.refutation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.maxmin.certificate.internal.Checks;
import org.maxmin.certificate.internal.Renaming;
import org.maxmin.certificate.internal.Words;
import org.maxmin.graph.Graph;

/** Reads the lines of one piece, and has each step checked against those before it. */
public final class Refutation {
  private final Piece piece;
  private final Words words;
  private final Checks checks;
  private final KindClaims kinds;
  private final List<Lemma> lemmas = new ArrayList<>();
  private final Map<Bits.Key, Lemma> newest = new ConcurrentHashMap<>();
  private final Map<Thread, LemmaCheck> checkers = new ConcurrentHashMap<>();
  private final KnownTargets known = new KnownTargets();
  private final List<Renaming> renamings = new ArrayList<>();
  private int loss;

  private Refutation(Graph graph, Words words) {
    this.words = words;
    piece = new Piece(graph);
    checks = new Checks(words);
    kinds = new KindClaims(piece, words);
  }

  /** Reads up to and including the line {@code end}. */
  public static Refutation check(Graph piece, Words words) throws IOException {
    Refutation refutation = new Refutation(piece, words);
    try {
      refutation.readAll();
    } finally {
      refutation.checks.finish();
    }
    return refutation;
  }

  /** What every order of the piece is proven to lose. */
  public int loss() {
    return loss;
  }

  public int steps() {
    return lemmas.size() + kinds.count();
  }

  private void readAll() throws IOException {
    for (String rule = words.nextLine(); !rule.equals("end"); rule = words.nextLine()) {
      switch (rule) {
        case "lemma" -> {
          Lemma lemma = readLemma();
          known.expect(
              (long) lemma.step * piece.graph.items(),
              2 * lemma.items.length + lemma.waiting[0].length);
          checks.later(() -> checker().check(lemma));
        }
        case "skip" -> {
          Lemma lemma = readLemma();
          Lemma earlier = readStep(lemma.step);
          checks.later(() -> checker().checkSkip(lemma, earlier));
        }
        case "automorphism" ->
            renamings.add(Renaming.read(piece.graph, renamings.size() + 1, words));
        case "image" -> readImage();
        case "conclude" ->
            loss =
                Math.max(loss, Arrays.stream(readStep(lemmas.size() + 1).need).min().orElseThrow());
        case "kinds" -> loss = Math.max(loss, kinds.read());
        default -> throw words.malformed("expected a step of a refutation, or 'end'");
      }
    }
  }

  private LemmaCheck checker() {
    return checkers.computeIfAbsent(
        Thread.currentThread(), any -> new LemmaCheck(piece, newest, known));
  }

  private Lemma readLemma() throws IOException {
    long[] items = words.set(piece.graph.items());
    List<long[]> waiting = new ArrayList<>();
    List<Integer> needs = new ArrayList<>();
    do {
      waiting.add(words.set(piece.graph.buyers()));
      if (!words.skip('/')) {
        throw words.malformed("expected a threat, as buyers/need");
      }
      needs.add(words.number());
    } while (words.skip(','));
    if (Bits.size(items) == 0 || needs.contains(0)) {
      throw words.wrong("a lemma must have items, and each threat a need of at least 1");
    }
    return add(
        items, waiting.toArray(long[][]::new), needs.stream().mapToInt(need -> need).toArray());
  }

  private Lemma add(long[] items, long[][] waiting, int[] need) {
    Bits.Key key = new Bits.Key(items);
    Lemma lemma = new Lemma(lemmas.size() + 1, items, waiting, need, newest.get(key));
    lemmas.add(lemma);
    newest.put(key, lemma);
    return lemma;
  }

  private Lemma readStep(int before) throws IOException {
    int step = words.number();
    if (step < 1 || step >= before) {
      throw words.wrong("step " + step + " is no earlier step");
    }
    return lemmas.get(step - 1);
  }

  private void readImage() throws IOException {
    Lemma source = readStep(lemmas.size() + 1);
    long[] items = source.items;
    long[][] waiting = source.waiting.clone();
    for (int number : words.numbers()) {
      if (number < 1 || number > renamings.size()) {
        throw words.wrong("automorphism " + number + " is not listed");
      }
      items = Bits.image(items, renamings.get(number - 1).items);
      Arrays.setAll(waiting, t -> Bits.image(waiting[t], renamings.get(number - 1).buyers));
    }
    add(items, waiting, source.need);
  }
}
