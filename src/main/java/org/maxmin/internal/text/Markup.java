package org.maxmin.internal.text;

import java.math.BigDecimal;
import org.apache.commons.text.StringEscapeUtils;

/** Text and numbers as SVG and HTML take them, whatever the locale. */
public final class Markup {
  private Markup() {}

  /** Text that stays text between tags and inside quoted attributes. */
  public static String text(String raw) {
    return StringEscapeUtils.escapeXml10(TextReport.printable(raw));
  }

  /** Fills each {@code %s} of trusted markup; lengths are rounded to a tenth. */
  public static String fill(String markup, Object... values) {
    Object[] shown = values.clone();
    for (int i = 0; i < shown.length; i++) {
      if (shown[i] instanceof Double length) {
        shown[i] =
            BigDecimal.valueOf(Math.round(10 * length), 1).stripTrailingZeros().toPlainString();
      }
    }
    return String.format(markup, shown);
  }
}
