package org.maxmin.explain.internal.prose;

import java.util.ArrayList;
import java.util.List;

/**
 * Why one bound holds.
 *
 * @param sold the bound, in items sold
 * @param cases how many matchings or counts a reader would have to check
 */
public record Argument(int sold, int cases, List<Paragraph> paragraphs) {
  /** Up to so many cases, each is shown with its matching. */
  public static final int MOST_CASES_SHOWN = 24;

  /** About two pages. */
  public static final int MOST_LINES = 100;

  /** Why a matching to earlier items keeps its buyers off the later ones. */
  public static final String SENT_IN =
      "If they arrive first, in the order of these items, each takes hers or an earlier one";

  public static Argument of(int sold, String template, Object... values) {
    return new Argument(sold, 1, List.of(Paragraph.of(0, template, values)));
  }

  /** The paragraphs, opened by the claim: "At most" or "At least", and the bound. */
  public List<Paragraph> claiming(String which) {
    List<Paragraph> all = new ArrayList<>(paragraphs);
    Phrase claim = Phrase.of("%s %s.", which, sold).strong();
    all.set(0, Paragraph.of(0, "%s %s", claim, all.get(0).words()));
    return all;
  }
}
