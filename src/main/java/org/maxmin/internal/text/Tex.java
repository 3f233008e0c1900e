package org.maxmin.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Users' text as LaTeX that needs no package, runs no command and compiles with any engine. */
public final class Tex {
  /** Combining accents, and below them the commands that set them in every font encoding. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private static final Map<Character, String> SIGNS =
      Map.ofEntries(
          Map.entry('\\', "\\textbackslash{}"),
          Map.entry('^', "\\textasciicircum{}"),
          Map.entry('~', "\\textasciitilde{}"),
          Map.entry('<', "\\textless{}"),
          Map.entry('>', "\\textgreater{}"),
          Map.entry('|', "\\textbar{}"),
          Map.entry('"', "\\texttt{\\char34}"),
          Map.entry('`', "\\texttt{\\char18}"),
          Map.entry('ß', "\\ss{}"),
          Map.entry('æ', "\\ae{}"),
          Map.entry('Æ', "\\AE{}"),
          Map.entry('œ', "\\oe{}"),
          Map.entry('ø', "\\o{}"),
          Map.entry('Ø', "\\O{}"),
          Map.entry('ł', "\\l{}"),
          Map.entry('Ł', "\\L{}"),
          Map.entry('…', "\\dots{}"),
          Map.entry('–', "\\textendash{}"),
          Map.entry('ρ', "$\\rho$"),
          Map.entry('π', "$\\pi$"),
          Map.entry('ν', "$\\nu$"),
          Map.entry('×', "$\\times$"),
          Map.entry('≤', "$\\le$"),
          Map.entry('→', "$\\to$"));

  private Tex() {}

  /** The label of a vertex: as {@link #text}, but with the subscript of a numbered one. */
  public static String label(String label) {
    return NumberedLabel.of(label)
        .map(numbered -> "$" + numbered.letter() + "_{" + numbered.number() + "}$")
        .orElseGet(() -> text(label));
  }

  /** Text that stays text, also at the start of a table's row. */
  public static String text(String raw) {
    StringBuilder tex = new StringBuilder();
    int previous = 0;
    String composed = Normalizer.normalize(TextReport.printable(raw), Normalizer.Form.NFC);
    for (int character : composed.codePoints().toArray()) {
      boolean ligature = character == previous && "-',".indexOf(character) >= 0;
      tex.append(ligature ? "{}" : "").append(character(character));
      previous = character;
    }
    return tex.toString();
  }

  private static String character(int character) {
    String plain = Character.toString(character);
    if ("#$%&_{}".contains(plain)) {
      return "\\" + plain;
    }
    if ("[]*".contains(plain)) {
      // After \\ these would be read as its options.
      return "{" + plain + "}";
    }
    String sign = Character.isBmpCodePoint(character) ? SIGNS.get((char) character) : null;
    if (sign != null || character < 0x80) {
      return sign == null ? plain : sign;
    }
    String parts = Normalizer.normalize(plain, Normalizer.Form.NFD);
    int accent =
        parts.length() == 2 && parts.charAt(0) < 0x80 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
    if (accent >= 0 && Character.isLetter(parts.charAt(0))) {
      return "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}";
    }
    // pdfLaTeX stops at a character that it has no font for; XeLaTeX and LuaLaTeX take it.
    String code = String.format(Locale.ROOT, "{[U+%04X]}", character);
    return Character.isLetterOrDigit(character)
        ? "\\ifdefined\\Umathchar{" + plain + "}\\else" + code + "\\fi{}"
        : code;
  }
}
