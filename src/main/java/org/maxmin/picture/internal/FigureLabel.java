package org.maxmin.picture.internal;

import org.maxmin.internal.text.Markup;
import org.maxmin.internal.text.NumberedLabel;
import org.maxmin.internal.text.Tex;
import org.maxmin.internal.text.TextReport;

/** A vertex's label as the figure sets it. */
record FigureLabel(String full) {
  static final double FONT_SIZE = 13;

  private static final int MOST_CHARACTERS = 48;
  private static final int SUBSCRIPT_DROP = 3;

  /** The content of an SVG text element. Labels such as v3 are set as the paper sets them. */
  String markup() {
    return NumberedLabel.of(full)
        .map(
            label ->
                Markup.fill(
                    "<tspan font-family=\"Times New Roman, Times, serif\" font-size=\"17\">"
                        + "<tspan font-style=\"italic\">%s</tspan>"
                        + "<tspan font-size=\"12\" dy=\"%s\">%s</tspan></tspan>",
                    label.letter(), SUBSCRIPT_DROP, label.number()))
        .orElseGet(() -> Markup.text(shortened()));
  }

  /** How far below its line the markup ends. */
  int drop() {
    return NumberedLabel.of(full).isPresent() ? SUBSCRIPT_DROP : 0;
  }

  String tex() {
    return Tex.label(shortened());
  }

  /** A generous estimate, since the reader's fonts are unknown. */
  double width() {
    return NumberedLabel.of(full)
        .map(label -> 15 * ems(label.letter()) + 6 * label.number().length())
        .orElseGet(() -> FONT_SIZE * shortened().codePoints().mapToDouble(FigureLabel::ems).sum());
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
