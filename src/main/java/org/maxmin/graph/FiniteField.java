package org.maxmin.graph;

/**
 * The field with p^k elements, numbered from 0.
 *
 * <p>An element is a polynomial in x of degree below k, with its coefficients modulo p as the
 * digits of its number. Products need a rule that rewrites x^k as such a polynomial. We try the
 * rules in turn until the powers of x run through all p^k − 1 nonzero elements. Each of them then
 * has an inverse, so the ring is a field, and multiplying is adding exponents.
 */
final class FiniteField {
  private final int order;
  private final int prime;
  private final int[] power;
  private final int[] exponent;

  FiniteField(int order) {
    this.order = order;
    this.prime = primeUnder(order);
    this.power = new int[order - 1];
    this.exponent = new int[order];
    int rule = 1;
    while (!tabulatePowers(rule)) {
      rule++;
    }
  }

  private static int primeUnder(int order) {
    int prime = 2;
    while (order % prime != 0) {
      prime++;
    }
    int rest = order;
    while (rest % prime == 0) {
      rest /= prime;
    }
    if (rest != 1) {
      throw new BadInputException(
          "the order of a plane must be a prime power (2, 3, 4, 5, 7, 8, 9, ...), not " + order);
    }
    return prime;
  }

  /** Whether, with x^k equal to {@code rule}, the powers of x first return to 1 after them all. */
  private boolean tabulatePowers(int rule) {
    int element = 1;
    for (int k = 0; k < power.length; k++) {
      if (k > 0 && element == 1) {
        return false;
      }
      power[k] = element;
      exponent[element] = k;
      int shifted = element * prime;
      element = shifted % order;
      for (int overflow = shifted / order; overflow > 0; overflow--) {
        element = plus(element, rule);
      }
    }
    return element == 1;
  }

  int order() {
    return order;
  }

  int plus(int a, int b) {
    int sum = 0;
    for (int place = 1; place < order; place *= prime) {
      sum += (a / place + b / place) % prime * place;
    }
    return sum;
  }

  int times(int a, int b) {
    return a == 0 || b == 0 ? 0 : power[(exponent[a] + exponent[b]) % power.length];
  }
}
