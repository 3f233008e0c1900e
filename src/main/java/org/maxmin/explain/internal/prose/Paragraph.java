package org.maxmin.explain.internal.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Sentences that belong together, indented by the depth of their case. */
public record Paragraph(int depth, Phrase words) {
  private static final int WIDTH = 100;

  /** The end of one formula and the start of the next. A blank keeps their commands apart. */
  private static final Pattern SEAM = Pattern.compile("(?<!\\\\)\\$\\$");

  public static Paragraph of(int depth, String template, Object... values) {
    return new Paragraph(depth, Phrase.of(template, values));
  }

  /** How many lines the paragraphs take as text. */
  public static int length(List<Paragraph> paragraphs) {
    return paragraphs.stream().mapToInt(paragraph -> paragraph.text().size()).sum();
  }

  public Paragraph indented(int more) {
    return new Paragraph(depth + more, words);
  }

  public List<String> text() {
    return wrapped(words.text(), "  ".repeat(depth), "  ".repeat(depth + 1)).stream()
        .map(line -> line.replace(Phrase.TIE, ' '))
        .toList();
  }

  /** Indented by hand, since LaTeX's lists nest only four deep. */
  public List<String> latex() {
    String tex = SEAM.matcher(words.tex()).replaceAll(" ");
    String indent = depth == 0 ? "\\smallskip" : "\\leftskip=" + depth + "em\\hangindent=1em";
    return wrapped("{" + indent + "\\noindent " + tex + "\\par}", "", "  ");
  }

  private static List<String> wrapped(String text, String firstIndent, String indent) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(firstIndent);
    String space = "";
    for (String word : text.split(" ", -1)) {
      if (!space.isEmpty() && line.length() + 1 + word.length() > WIDTH && !word.isEmpty()) {
        lines.add(line.toString());
        line = new StringBuilder(indent);
        space = "";
      }
      line.append(space).append(word);
      space = " ";
    }
    lines.add(line.toString());
    return lines;
  }
}
