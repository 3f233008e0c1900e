package org.maxmin.picture.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.maxmin.internal.text.Markup;
import org.maxmin.internal.text.TextReport;

/** A vertex's label as the figure sets it. */
record FigureLabel(String full) {
  static final double FONT_SIZE = 13;

  private static final int MOST_CHARACTERS = 48;
  private static final Pattern NUMBERED = Pattern.compile("[uv][0-9]{1,9}");

  static double widest(List<String> labels) {
    return labels.stream().mapToDouble(label -> new FigureLabel(label).width()).max().orElse(0);
  }

  /** The content of an SVG text element. Labels such as v3 are set as the paper sets them. */
  String markup() {
    if (!NUMBERED.matcher(full).matches()) {
      return Markup.text(shortened());
    }
    return Markup.fill(
        "<tspan font-family=\"Times New Roman, Times, serif\" font-size=\"17\">"
            + "<tspan font-style=\"italic\">%s</tspan>"
            + "<tspan font-size=\"12\" dy=\"3\">%s</tspan></tspan>",
        full.charAt(0), full.substring(1));
  }

  /** A generous estimate, since the reader's fonts are unknown. */
  double width() {
    return NUMBERED.matcher(full).matches()
        ? 3 + 6 * full.length()
        : FONT_SIZE * shortened().codePoints().mapToDouble(FigureLabel::ems).sum();
  }

  private static double ems(int character) {
    if (" .,:;'!|()[]/-fijlrtI".indexOf(character) >= 0) {
      return 0.36;
    }
    if (character >= 0x1100) {
      return 1.25;
    }
    if (character >= 0x370 || "mwMW@%".indexOf(character) >= 0) {
      return 1;
    }
    return Character.isUpperCase(character) ? 0.78 : 0.6;
  }

  /** Cuts out the middle, because long names tend to differ at one end or the other. */
  private String shortened() {
    String text = TextReport.printable(full);
    if (text.codePointCount(0, text.length()) <= MOST_CHARACTERS) {
      return text;
    }
    int half = MOST_CHARACTERS / 2;
    return text.substring(0, text.offsetByCodePoints(0, half))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), 1 - half));
  }
}
