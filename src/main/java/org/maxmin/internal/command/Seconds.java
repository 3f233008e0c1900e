package org.maxmin.internal.command;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time as people type it: 90, 10s, 5m, 2h, 1h30m, or 1:30:00 as batch systems have it. */
public final class Seconds implements ITypeConverter<Double> {
  private static final Pattern PART = Pattern.compile("(\\d*\\.?\\d+) ?(ms|sec|s|min|m|h|d) ?");
  private static final Map<String, Double> UNITS =
      Map.of("ms", 0.001, "s", 1.0, "sec", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86400.0);

  @Override
  public Double convert(String typed) {
    String text =
        typed
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^(\\d+):([0-5]\\d):([0-5]\\d)$", "$1h$2m$3s");
    if (text.matches("(" + PART + "){1,5}")) {
      return PART.matcher(text)
          .results()
          .mapToDouble(
              part -> Double.parseDouble(part.group(1)) * UNITS.getOrDefault(part.group(2), 1.0))
          .sum();
    }
    try {
      return Double.valueOf(typed);
    } catch (NumberFormatException noNumber) {
      throw new TypeConversionException("'" + typed + "' is no time such as 90, 10s, 5m or 2h");
    }
  }
}
