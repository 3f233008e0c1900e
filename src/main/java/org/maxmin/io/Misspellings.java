package org.maxmin.io;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Warns of names that are probably slips, since a slip in an edge list makes a new vertex. */
final class Misspellings {
  private static final Set<String> MISSING =
      Set.of("NA", "NaN", "nan", "n/a", "N/A", "#N/A", "NULL");

  private Misspellings() {}

  static void warn(Source source, List<String> labels) {
    if (Names.areNumbered(labels)) {
      return;
    }
    Map<String, String> byGist = new HashMap<>();
    for (String label : labels) {
      String twin =
          label.length() > 1 || Numbers.isNumber(label) ? byGist.put(gist(label), label) : null;
      if (twin != null) {
        source.warn(
            Source.NO_LINE,
            Source.quote(twin) + " and " + Source.quote(label) + " were read as two vertices");
        return;
      }
      if (MISSING.contains(label)) {
        source.warn(Source.NO_LINE, Source.quote(label) + " was read as a name, not as a gap");
      }
    }
  }

  private static String gist(String label) {
    String plain =
        Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).strip();
    int point = plain.lastIndexOf('.');
    boolean idle = point >= 0 && plain.chars().skip(point + 1L).allMatch(digit -> digit == '0');
    return idle ? plain.substring(0, point) : plain;
  }
}
