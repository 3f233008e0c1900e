package org.maxmin.io.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Warns of names that are probably slips, since a slip in a list of edges makes a new vertex. */
final class Suspicions {
  private static final Pattern PUNCTUATION =
      Pattern.compile("[-=:|+>.,;]{2,}|[-=:|>.,;(){}\\[\\]]");
  private static final Pattern PIECE = Pattern.compile("[\\[({][^\\])}]*|[^\\[({]*[\\])}]");
  private static final Pattern PRINTED_LIST = Pattern.compile("(?s)(c\\(|[\\[{])['\"].*[\\])}]");
  private static final Pattern JOINED = Pattern.compile("(?s).+[,;|].+");
  private static final Pattern WORD_BREAK = Pattern.compile("[\\s/+&\\[\\]]+");

  private Suspicions() {}

  /** Checks one side. Cells can be lists only if each vertex of the other side has one edge. */
  static void warn(Source source, List<String> labels, boolean othersHaveOneEdge) {
    if (Names.areNumbered(labels)) {
      return;
    }
    Predicate<String> list = PRINTED_LIST.asMatchPredicate();
    list = othersHaveOneEdge ? list.or(JOINED.asMatchPredicate()).or(sharesWords(labels)) : list;
    first(source, labels, list, "was read as one name; if it is a list, give each edge a row");
    first(source, labels, Numbers::isMissing, "was read as a name, not as a gap");
    Predicate<String> stray = PUNCTUATION.asMatchPredicate().or(PIECE.asMatchPredicate());
    first(source, labels, stray, "was read as a name, but looks like punctuation or a fragment");
    Map<String, String> byGist = new HashMap<>();
    for (String label : labels) {
      String twin =
          label.length() > 1 || Numbers.isNumber(label) ? byGist.put(gist(label), label) : null;
      if (twin != null) {
        source.warn(
            Source.quote(twin) + " and " + Source.quote(label) + " were read as two vertices");
        return;
      }
    }
  }

  private static void first(Source source, List<String> all, Predicate<String> odd, String why) {
    all.stream().filter(odd).limit(1).forEach(name -> source.warn(Source.quote(name) + " " + why));
  }

  /** Whether a name has several words, one of which is a number or is in another name too. */
  private static Predicate<String> sharesWords(List<String> labels) {
    Map<String, Integer> uses = new HashMap<>();
    labels.stream().flatMap(WORD_BREAK::splitAsStream).forEach(w -> uses.merge(w, 1, Integer::sum));
    return label ->
        WORD_BREAK.split(label).length > 1
            && WORD_BREAK
                .splitAsStream(label)
                .anyMatch(w -> Numbers.isNumber(w) || uses.getOrDefault(w, 0) > 1);
  }

  private static String gist(String label) {
    String plain =
        Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).strip();
    int point = plain.lastIndexOf('.');
    boolean idle = point >= 0 && plain.chars().skip(point + 1L).allMatch(digit -> digit == '0');
    return idle ? plain.substring(0, point) : plain;
  }
}
