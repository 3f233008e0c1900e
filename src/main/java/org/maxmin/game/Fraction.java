package org.maxmin.game;

import java.math.BigInteger;
import org.maxmin.graph.BadInputException;

/** An exact ratio, always in lowest terms with a positive denominator. */
public record Fraction(long numerator, long denominator) implements Comparable<Fraction> {
  public Fraction {
    if (denominator <= 0) {
      throw new BadInputException("a denominator must be positive, not " + denominator);
    }
    long common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
    numerator /= common;
    denominator /= common;
  }

  /** Reads {@code P/Q} or a whole number. */
  public static Fraction parse(String text) {
    String[] parts = text.strip().split("/", -1);
    if (!text.strip().matches("\\d{1,9}(/\\d{1,9})?")) {
      throw new BadInputException("'" + text + "' is no fraction such as 2/3");
    }
    return new Fraction(Long.parseLong(parts[0]), parts.length == 1 ? 1 : Long.parseLong(parts[1]));
  }

  /** The least whole number that is at least this share of {@code whole}. */
  public long ceilTimes(long whole) {
    return -Math.floorDiv(-Math.multiplyExact(numerator, whole), denominator);
  }

  public double toDouble() {
    return (double) numerator / denominator;
  }

  @Override
  public int compareTo(Fraction other) {
    return Long.compare(
        Math.multiplyExact(numerator, other.denominator),
        Math.multiplyExact(other.numerator, denominator));
  }

  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
