package org.maxmin.certificate.internal.refutation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmin.certificate.internal.Words;

/** Reads and checks the {@code kinds} lines, which speak of orders whose twins descend. */
final class KindClaims {
  /** With only these items and these buyers, every such order loses so many. */
  private static final class Claim {
    final long[] items;
    final long[] buyers;
    final int loss;

    Claim(long[] items, long[] buyers, int loss) {
      this.items = items;
      this.buyers = buyers;
      this.loss = loss;
    }
  }

  private final Piece piece;
  private final Words words;
  private final List<Claim> claims = new ArrayList<>();

  KindClaims(Piece piece, Words words) {
    this.piece = piece;
    this.words = words;
    claims.add(new Claim(Bits.of(piece.graph.items()), Bits.of(piece.graph.buyers()), 0));
  }

  int count() {
    return claims.size() - 1;
  }

  /** Checks one claim with its cases, and returns the loss that it proves for the whole piece. */
  int read() throws IOException {
    long[] items = words.set(piece.graph.items());
    Claim claim = new Claim(items, words.set(piece.graph.buyers()), words.number());
    long[] chosen = words.set(piece.graph.items());
    if (Bits.size(chosen) == 0 || Bits.outside(chosen, items) > 0) {
      throw words.wrong("the chosen items must be some of the claim's");
    }
    for (int last : piece.oneOfEachKind(chosen, false)) {
      words.expectLine("case");
      if (words.number() != last) {
        throw words.wrong("the case of item " + last + " is due");
      }
      int number = words.number();
      if (number >= claims.size()) {
        throw words.wrong("claim " + number + " is no earlier claim");
      }
      checkCase(claim, chosen, last, claims.get(number), words.numbers());
    }
    claims.add(claim);
    return Bits.size(claim.buyers) == piece.graph.buyers() ? claim.loss : 0;
  }

  private void checkCase(Claim claim, long[] chosen, int last, Claim next, int[] sold) {
    int[] buyers =
        Arrays.stream(piece.buyersOf[last]).filter(u -> Bits.has(claim.buyers, u)).toArray();
    if (sold.length != buyers.length) {
      throw words.wrong("item " + last + " has " + buyers.length + " buyers to be served");
    }
    long[] left = claim.items.clone();
    int starved = 0;
    for (int item = 0; item <= last; item++) {
      if (Bits.has(left, item) && piece.kindOf[item] == piece.kindOf[last]) {
        Bits.remove(left, item);
        starved++;
      }
    }
    int[] itemOf = new int[piece.graph.buyers()];
    Arrays.fill(itemOf, -1);
    for (int i = 0; i < sold.length; i++) {
      int item = sold[i];
      if (item >= piece.graph.items()
          || !piece.graph.wants(buyers[i], item)
          || !Bits.has(chosen, item)
          || !Bits.has(left, item)) {
        throw words.wrong("buyer " + buyers[i] + " cannot have item " + item);
      }
      Bits.remove(left, item);
      itemOf[buyers[i]] = item;
    }
    if (Bits.outside(next.items, left) > 0 || starved + next.loss < claim.loss) {
      throw words.wrong("the named claim must make up the loss from the items that are left");
    }
    for (int gone : Bits.members(Bits.minus(claim.buyers, next.buyers))) {
      requireOutOfTheWay(gone, itemOf[gone], next.items);
    }
  }

  private void requireOutOfTheWay(int buyer, int hers, long[] items) {
    for (int item : piece.itemsOf[buyer]) {
      if (Bits.has(items, item) && (item > hers || piece.kindOf[item] != piece.kindOf[hers])) {
        throw words.wrong("buyer " + buyer + " is left out, but might take item " + item);
      }
    }
  }
}
