package org.maxmin.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.maxmin.io.internal.Numbers;

/** The words that people and programs put at the top of a column. */
public final class Headings {
  /** Pairs that say which column is the first end of an edge, wherever they stand. */
  private static final List<String> ENDS =
      List.of("buyer item", "source target", "from to", "src dst", "level_0 level_1");

  /** Ends of an edge that do not suggest two kinds of vertex. */
  private static final Set<String> NEUTRAL =
      words("source target from to src dst dest destination node vertex head tail start end");

  private static final Set<String> KINDS =
      words(
          "buyer item left right row col column top bottom agent object good bidder customer"
              + " product user movie seller student course school project worker job task machine"
              + " applicant candidate position person people woman women man men actor event"
              + " member club group author paper plant pollinator host parasite species site"
              + " doctor hospital resident point line block online offline lower higher");

  private static final Set<String> WEIGHTS =
      words("weight w value count freq frequency n rating score strength visit amount quantity");

  /** Columns in which 0 is an ordinary value. */
  private static final Set<String> OTHERS =
      words("id key label name index time timestamp date year type kind rank");

  private static final Pattern SUFFIX = Pattern.compile("[\\s_.-]?(id|name|label)$");
  private static final Pattern NUMBER = Pattern.compile("s?[\\s_.-]?[12]$");

  /** The columns that hold the two ends of each edge. */
  record Ends(int buyer, int item) {}

  private Headings() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" "));
  }

  /** "Buyer_ID" and "buyers" give "buyer". "node1" gives "node", but "buyer1" is a name. */
  private static String stem(String heading) {
    String word = heading.toLowerCase(Locale.ROOT);
    String bare = OTHERS.contains(word) ? word : SUFFIX.matcher(word).replaceFirst("");
    bare = bare.endsWith("s") && !KINDS.contains(bare) ? bare.replaceFirst("s$", "") : bare;
    String unnumbered = NUMBER.matcher(bare).replaceFirst("");
    return NEUTRAL.contains(unnumbered) ? unnumbered : bare;
  }

  /** Where the row names the two ends of an edge, if it does. */
  static Optional<Ends> ends(Row row) {
    List<String> stems = row.cells().stream().map(Headings::stem).toList();
    for (String ends : ENDS) {
      List<String> pair = List.of(ends.split(" "));
      if (stems.containsAll(pair)) {
        return Optional.of(new Ends(stems.indexOf(pair.get(0)), stems.indexOf(pair.get(1))));
      }
    }
    int first = row.cell(0).isEmpty() || isIndex(row.cell(0)) ? 1 : 0;
    boolean known =
        stems.size() > first + 1
            && stems.subList(first, first + 2).stream().allMatch(Headings::isEnd)
            && (stems.size() == first + 2 || !isEnd(stems.get(first + 2)));
    return known ? Optional.of(new Ends(first, first + 1)) : Optional.empty();
  }

  private static boolean isEnd(String stem) {
    return NEUTRAL.contains(stem) || KINDS.contains(stem);
  }

  public static boolean namesBothEnds(Row row) {
    return ends(row).isPresent();
  }

  /** Whether a heading names one kind of vertex, and so declares a side. */
  static boolean isKind(String heading) {
    return heading.length() > 2 && !Numbers.isNumber(heading) && !NEUTRAL.contains(stem(heading));
  }

  static boolean isWeight(String heading) {
    return WEIGHTS.contains(stem(heading));
  }

  static boolean isNeverWeight(String heading) {
    return OTHERS.contains(stem(heading));
  }

  /** Whether the heading is one for a column of row labels. */
  static boolean isCorner(String heading) {
    String stem = stem(heading);
    boolean word = (OTHERS.contains(stem) || isEnd(stem)) && !NUMBER.matcher(heading).find();
    return word || heading.matches("who|(?s).*[/\\\\].*") || isIndex(heading);
  }

  /** Whether the heading is one that row numbers get. */
  static boolean isIndex(String heading) {
    return heading.matches("X|(?i)Unnamed: 0.*|\\.{3}1|index|idx?|row_?(id|name)s?|no\\.|#");
  }

  /** Whether this is what pandas puts above a stacked matrix. */
  static boolean isStacked(Row row) {
    return row.width() == 3 && row.cell(0).isEmpty() && row.cell(1).isEmpty();
  }

  /** Whether the row is an empty cell followed by distinct labels. */
  static boolean hasEmptyCorner(Row row) {
    Column labels = new Column(row.from(1).stream().filter(cell -> !cell.isEmpty()).toList());
    return row.cell(0).isEmpty()
        && !row.cell(1).isEmpty()
        && (labels.areDistinct() || !labels.most(Entries::isEntry));
  }

  static boolean isTotal(String label) {
    return label.matches("(?i)totals?|grand total|sum|all");
  }
}
