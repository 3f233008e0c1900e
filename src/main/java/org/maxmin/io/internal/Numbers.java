package org.maxmin.io.internal;

import java.util.Set;

/** Reads numbers as text. Only whether one is zero matters, so none is rounded to zero. */
public final class Numbers {
  private static final long HUGE = Long.MAX_VALUE / 100;
  private static final Set<String> MISSING =
      Set.of("NA", "<NA>", "NaN", "nan", "n/a", "N/A", "#N/A", "NULL");

  private Numbers() {}

  /** The value of a string of digits, capped far above any limit; -1 for anything else. */
  public static long natural(String text) {
    long value = text.isEmpty() ? -1 : 0;
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return -1;
      }
      value = Math.min(HUGE, 10 * value + text.charAt(i) - '0');
    }
    return value;
  }

  /** Takes a sign, a decimal point or comma, and an exponent as C or Fortran writes it. */
  public static boolean isNumber(String text) {
    int at = afterSign(text, 0);
    if (text.length() - at == "inf".length() && text.regionMatches(true, at, "inf", 0, 3)) {
      return true;
    }
    boolean digits = false;
    for (; at < text.length() && (isDigit(text.charAt(at)) || isPoint(text.charAt(at))); at++) {
      digits |= isDigit(text.charAt(at));
    }
    if (!digits || at == text.length()) {
      return digits;
    }
    return isExponent(text.charAt(at)) && natural(text.substring(afterSign(text, at + 1))) >= 0;
  }

  /** The value, roughly; NaN for what is no number. */
  public static double value(String text) {
    try {
      return isNumber(text) ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    } catch (NumberFormatException unusual) {
      return Double.NaN;
    }
  }

  /** Whether the text is how programs write that a value is missing. */
  public static boolean isMissing(String text) {
    return MISSING.contains(text);
  }

  /** Whether the text is a number, and zero. */
  public static boolean isZero(String number) {
    for (int at = afterSign(number, 0); at < number.length(); at++) {
      char letter = number.charAt(at);
      if (letter != '0' && !isPoint(letter)) {
        return isExponent(letter) && isNumber(number);
      }
    }
    return isNumber(number);
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  public static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }

  private static boolean isPoint(char letter) {
    return letter == '.' || letter == ',';
  }

  private static boolean isExponent(char letter) {
    return "eEdD".indexOf(letter) >= 0;
  }
}
