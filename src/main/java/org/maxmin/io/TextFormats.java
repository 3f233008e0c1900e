package org.maxmin.io;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;

/** Tells the format of a text from its content, and hands it to that format's reader. */
final class TextFormats {
  /** Enough of a file's start to hold the opening of any format. */
  private static final int OPENING_CHARACTERS = 2000;

  private TextFormats() {}

  /** Hands over the text's graphs while the action wants more, and says whether it still does. */
  static boolean forEach(Source source, String whole, Predicate<Graph> action) {
    if (whole.isBlank()) {
      throw source.fault("the file is empty");
    }
    String text = withoutCaption(source, whole);
    Format format = source.format() == null ? detect(source, text) : source.format();
    if (format != Format.MTX && Lines.sample(text, 1).isEmpty()) {
      throw source.fault("the file is empty but for comments");
    }
    if (format == Format.JSON) {
      return JsonReader.forEach(source, text, action);
    }
    return action.test(
        source.finish(format == null ? table(source, text) : read(source, format, text)));
  }

  /** Blanks the caption's line, so that the others keep their numbers. */
  private static String withoutCaption(Source source, String text) {
    if (source.format() == Format.ADJACENCY || !Lines.startsWithCaption(text)) {
      return text;
    }
    int start = Lines.preamble(text).length();
    int end = text.indexOf('\n', start);
    source.warn(
        Lines.numberAt(text, start),
        "skipped "
            + Source.quote(text.substring(start, end).strip())
            + " as a title; if it is a buyer's list, use --format adjacency");
    return text.substring(0, start) + text.substring(end);
  }

  private static Graph read(Source source, Format format, String text) {
    return switch (format) {
      case MTX -> TwoReadings.ofMatrix(source, MatrixMarketReader.read(source, text));
      case ADJACENCY -> AdjacencyReader.read(source, text);
      case GRAPHML -> GraphmlReader.read(source, text);
      case GML -> GmlReader.read(source, text);
      case DOT -> DotReader.read(source, text);
      default -> table(source, text);
    };
  }

  private static Graph table(Source source, String text) {
    if (source.format() != Format.MATRIX && Konect.kind(text).isPresent()) {
      return Konect.read(source, text);
    }
    boolean brackets = BracketParser.literalStart(text) >= 0 && !isTableOfBracketedNames(text);
    String first = Lines.sample(text, 1).get(0);
    if (!brackets && first.matches("[^\"]*(\\[\\[|\\{\\{|\\[\\().*")) {
      throw source.fault("cannot read what surrounds the list in " + Source.quote(first));
    }
    return TableKind.read(
        source, brackets ? BracketParser.parse(source, text) : TableParser.parse(source, text));
  }

  /** As in "(a),tea", where a name follows the first closing bracket. */
  private static boolean isTableOfBracketedNames(String text) {
    List<String> lines = Lines.sample(text, 2);
    return lines.get(0).matches("[\\[({][^\\[({\\])}]*[\\])}][,;\\s]+[\\w\"].*");
  }

  /** The format, or null for a table, whose kind is told later. */
  private static @Nullable Format detect(Source source, String text) {
    if (MatrixMarketReader.bannerLine(text) > 0) {
      return Format.MTX;
    }
    String opening = opening(text);
    if (starts(opening, "<[?!]|<(\\w+:)?(graphml|gexf|gxl|graph|html|svg)[\\s>]")) {
      return Format.GRAPHML;
    }
    if (starts(opening, "(?i)(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*\"|[^\\s{,;\"]*)\\s*\\{")) {
      return Format.DOT;
    }
    if (starts(opening, "(?i)(\\w+\\s+(\"[^\"]*\"|[\\d.]+)\\s+){0,5}graph\\s*\\[\\s")) {
      return Format.GML;
    }
    if (starts(opening, "(\\[\\s*)?\\{\\s*(}|(\"[^\"]*\"|'[^']*'|\\w+)\\s*:)")) {
      return Format.JSON;
    }
    ForeignFormats.refuseText(source, text);
    if (BracketParser.literalStart(text) >= 0 && !opening.matches("(?s)[^\\n]*[\\])}]:.*")) {
      return null;
    }
    if (AdjacencyReader.recognises(text)) {
      return Format.ADJACENCY;
    }
    if (Konect.kind(text).isEmpty() && BareMatrixMarket.recognises(source, text)) {
      return Format.MTX;
    }
    Format hint = source.hint();
    boolean structured =
        hint == Format.JSON || hint == Format.GRAPHML || hint == Format.GML || hint == Format.DOT;
    // A damaged file of these formats must not pass for a table.
    boolean damaged = structured && opening.matches("(?s).*[{<\\[].*");
    return damaged || hint == Format.ADJACENCY ? hint : null;
  }

  /** The start of the text after comments, those of DOT included. */
  private static String opening(String text) {
    int start = 0;
    while (start < text.length()) {
      boolean block = text.startsWith("/*", start);
      if (block || "#%".indexOf(text.charAt(start)) >= 0 || text.startsWith("//", start)) {
        String closer = block ? "*/" : "\n";
        int end = text.indexOf(closer, start);
        start = end < 0 ? text.length() : end + closer.length();
      } else if (Character.isWhitespace(text.charAt(start))) {
        start++;
      } else {
        break;
      }
    }
    return text.substring(start, Math.min(text.length(), start + OPENING_CHARACTERS));
  }

  private static boolean starts(String opening, String pattern) {
    return Pattern.compile(pattern).matcher(opening).lookingAt();
  }
}
