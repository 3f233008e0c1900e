package org.maxmin.explain.internal.prose;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.maxmin.internal.text.NumberedLabel;
import org.maxmin.internal.text.Tex;
import org.maxmin.internal.text.TextReport;

/** Words in both of their forms, so that the text and the LaTeX cannot say different things. */
public record Phrase(String text, String tex) {
  /** Stands for a space at which no line may break. Labels never hold it: it is spelled out. */
  static final char TIE = '\0';

  private static final Pattern PLAIN_LABEL = Pattern.compile("[^\\s\\p{Z},;:()\"→]+");

  /** Fills each {@code %s} with a phrase, or with anything else as text. */
  public static Phrase of(String template, Object... values) {
    String[] between = template.split("%s", -1);
    if (between.length != values.length + 1) {
      throw new IllegalArgumentException(values.length + " values for: " + template);
    }
    StringBuilder text = new StringBuilder(between[0]);
    StringBuilder tex = new StringBuilder(Tex.text(between[0]));
    for (int i = 0; i < values.length; i++) {
      Phrase value = values[i] instanceof Phrase phrase ? phrase : plain(values[i].toString());
      text.append(value.text).append(between[i + 1]);
      tex.append(value.tex).append(Tex.text(between[i + 1]));
    }
    return new Phrase(text.toString(), tex.toString());
  }

  private static Phrase plain(String raw) {
    return new Phrase(TextReport.printable(raw), Tex.text(raw));
  }

  /** A label, quoted if it could be taken for several, or for punctuation. */
  static Phrase label(String label) {
    boolean plain = PLAIN_LABEL.matcher(label).matches();
    String shown = TextReport.printable(label);
    String tex = Tex.label(label);
    return new Phrase(
        plain ? shown : '"' + shown.replace("\"", "\"\"").replace(' ', TIE) + '"',
        NumberedLabel.of(label).isPresent()
            ? tex
            : "\\textsf{" + (plain ? tex : "``{}" + tex + "{}''") + "}");
  }

  /** A number with its noun, such as "1 item" or "2 items". */
  public static Phrase count(long number, String noun) {
    return of("%s %s%s", String.format(Locale.ROOT, "%,d", number), noun, number == 1 ? "" : "s");
  }

  public static Phrase join(String separator, List<Phrase> phrases) {
    return new Phrase(
        phrases.stream().map(Phrase::text).collect(Collectors.joining(separator)),
        phrases.stream().map(Phrase::tex).collect(Collectors.joining(Tex.text(separator))));
  }

  /** In bold where there is bold. */
  public Phrase strong() {
    return new Phrase(text, "\\textbf{" + tex + "}");
  }
}
