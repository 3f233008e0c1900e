package org.maxmin.io;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Doubt;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.ForeignFormats;
import org.maxmin.io.internal.Lines;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.json.JsonReader;
import org.maxmin.io.internal.network.DotReader;
import org.maxmin.io.internal.network.GmlReader;
import org.maxmin.io.internal.network.GraphmlReader;
import org.maxmin.io.internal.network.PajekReader;
import org.maxmin.io.internal.sparse.AlistReader;
import org.maxmin.io.internal.sparse.MatrixMarketReader;
import org.maxmin.io.internal.sparse.PaceReader;
import org.maxmin.io.internal.table.AdjacencyReader;
import org.maxmin.io.internal.table.BracketParser;
import org.maxmin.io.internal.table.TableReader;

/** Tells the format of a text from its content, and hands it to that format's reader. */
final class TextFormats {
  /** Enough of a file's start to hold the opening of any format. */
  private static final int OPENING_CHARACTERS = 2000;

  private static final Pattern COMMENTS =
      Pattern.compile("(?d)(?:\\p{javaWhitespace}++|(?:[#%]|//).*+|/\\*(?s:.*?)\\*/)*+");
  private static final String XML = "<[?!]|<(\\w+:)?(graphml|gexf|gxl|graph|html|table|svg)[\\s>]";
  private static final String DOT =
      "(?i)(strict\\s+)?(di)?graph\\b\\s*(\"[^\"]*\"|[^\\s{,;\"]*)\\s*\\{";
  private static final String GML = "(?i)(\\w+\\s+(\"[^\"]*\"|[\\d.]+)\\s+){0,5}graph\\s*\\[\\s";
  private static final String JSON = "(\\[\\s*)?\\{\\s*(}|(\"[^\"]*\"|'[^']*'|\\w+)\\s*:)";
  private static final String CAPTION =
      "(?i)((table|figure|fig\\.|example|instance) ?\\w{0,3}|title|source|note|data ?set|graph"
          + "|name|date|exported|generated|report): +\\S.*";

  private TextFormats() {}

  /** Hands over the text's graphs while the action wants more. */
  @SuppressWarnings("ReturnValueIgnored")
  static void forEach(
      Source source, @Nullable Format given, String whole, Predicate<Graph> action) {
    if (Lines.sample(whole, 1).isEmpty() && MatrixMarketReader.bannerLine(whole) == 0) {
      throw source.fault("the file is empty" + (whole.isBlank() ? "" : " but for comments"));
    }
    String text = withoutCaption(source, whole);
    Format format = given == null ? detect(source, text) : given;
    // The flag for a kind of table also settles a doubt about one in JSON.
    if (format == Format.JSON || (given != null && given.flag() != null && starts(text, JSON))) {
      JsonReader.forEach(source, text, action);
    } else {
      action.test(Doubt.settle(source, trial -> read(trial, format, withoutCaption(trial, whole))));
    }
  }

  /** Blanks a line such as "Table 1: orders", unless the next starts likewise. */
  private static String withoutCaption(Source source, String text) {
    List<String> top = Lines.sample(text, 2);
    boolean caption =
        top.size() == 2 && top.get(0).matches(CAPTION) && !top.get(1).matches(CAPTION);
    if (!caption || source.told(Flag.LISTS)) {
      return text;
    }
    int start = Lines.preamble(text).length();
    String cure = " as a title; if it is a buyer's list, use --format adjacency";
    source.warn(Lines.numberAt(text, start), "skipped " + Source.quote(top.get(0)) + cure);
    return text.substring(0, start) + text.substring(text.indexOf('\n', start));
  }

  private static Graph read(Source source, @Nullable Format format, String text) {
    if (format == null && !source.told(Flag.MTX)) {
      Flag hint = Format.find(source.extension()).map(Format::flag).orElse(null);
      return TableReader.read(source, text, hint);
    }
    return switch (format == null ? Format.MTX : format) {
      case MTX -> MatrixMarketReader.read(source, text);
      case ALIST -> AlistReader.read(source, text);
      case PACE -> PaceReader.read(source, text);
      case GRAPHML -> GraphmlReader.read(source, text);
      case GML -> GmlReader.read(source, text);
      case DOT -> DotReader.read(source, text);
      case PAJEK -> PajekReader.read(source, text);
      case ADJACENCY -> TableReader.lists(source, text);
      default -> TableReader.read(source, text, null);
    };
  }

  /** The format that the content declares, or null for a table, whose kind is told later. */
  private static @Nullable Format detect(Source source, String text) {
    for (Format format : Format.values()) {
      if (isMarked(format, text)) {
        return format;
      }
    }
    ForeignFormats.refuseText(source, text);
    boolean nested = BracketParser.recognises(text);
    if (nested || AdjacencyReader.recognises(text)) {
      return nested ? null : Format.ADJACENCY;
    }
    // A damaged file must not pass for a table, unless it lacks all marks of its format.
    Format hint = Format.find(source.extension()).orElse(Format.EDGES);
    return switch (hint) {
      case JSON, GRAPHML, GML, DOT -> starts(text, "[^\",]*[{<\\[]") ? hint : null;
      case ALIST -> starts(text, "(\\d+ +\\d+\\s*\n){2}\\d+ +\\d+ +\\d") ? hint : null;
      default -> null;
    };
  }

  private static boolean isMarked(Format format, String text) {
    return switch (format) {
      case MTX -> MatrixMarketReader.bannerLine(text) > 0;
      case JSON -> starts(text, JSON);
      case GRAPHML -> starts(text, XML);
      case GML -> starts(text, GML);
      case DOT -> starts(text, DOT);
      case PAJEK -> starts(text, "(?i)(.*\n\\s*){0,2}\\*vertices\\s");
      case ALIST -> AlistReader.recognises(text);
      case PACE -> PaceReader.recognises(text);
      default -> false;
    };
  }

  /** Whether the text starts so after its comments, those of DOT included. */
  private static boolean starts(String text, String pattern) {
    Matcher comments = COMMENTS.matcher(text);
    int start = comments.lookingAt() ? comments.end() : 0;
    int end = Math.min(text.length(), start + OPENING_CHARACTERS);
    return Pattern.compile(pattern).matcher(text).region(start, end).lookingAt();
  }
}
