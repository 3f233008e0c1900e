package org.maxmin.io.internal;

import java.util.Set;
import java.util.regex.Pattern;

/** Reads numbers as text. Only whether one is zero matters, so none is rounded to zero. */
public final class Numbers {
  private static final long HUGE = Long.MAX_VALUE / 100;
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+]?(inf|[.,]*+\\d[\\d.,]*+([ed][-+]?\\d++)?)");
  private static final Pattern ZERO = Pattern.compile("(?i)[-+]?[.,]*+0[0.,]*+([ed][-+]?\\d++)?");
  private static final Set<String> MISSING =
      Set.of("NA", "<NA>", "NaN", "nan", "n/a", "N/A", "#N/A", "NULL");

  private Numbers() {}

  /** The value of a string of digits, capped far above any limit; -1 for anything else. */
  public static long natural(String text) {
    long value = text.isEmpty() ? -1 : 0;
    for (int i = 0; value >= 0 && i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      value = digit < 0 || digit > 9 ? -1 : Math.min(HUGE, 10 * value + digit);
    }
    return value;
  }

  /** Takes a sign, a decimal point or comma, and an exponent as C or Fortran writes it. */
  public static boolean isNumber(String text) {
    return natural(text) >= 0 || NUMBER.matcher(text).matches();
  }

  public static boolean isZero(String text) {
    return natural(text) < 0 ? ZERO.matcher(text).matches() : natural(text) == 0;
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
}
