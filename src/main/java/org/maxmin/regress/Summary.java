package org.maxmin.regress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.maxmin.game.Fraction;

/**
 * One heuristic over a whole run.
 *
 * @param gaps at each index, the number of graphs with that gap; empty if no gap is known
 * @param worstShare the least quotient of worst case and optimum
 */
public record Summary(
    String heuristic,
    int graphs,
    int failed,
    int undecided,
    List<Integer> gaps,
    Optional<Fraction> worstShare) {

  /** A summary for each heuristic, in the order of their first cases. */
  public static List<Summary> of(List<Case> cases) {
    Map<String, List<Case>> groups =
        cases.stream()
            .collect(
                Collectors.groupingBy(Case::heuristic, LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream().map(Summary::ofOne).toList();
  }

  private static Summary ofOne(List<Case> cases) {
    List<Integer> gaps = new ArrayList<>();
    List<Fraction> shares = new ArrayList<>();
    for (Case each : cases) {
      if (each.gap().isPresent()) {
        int gap = each.gap().getAsInt();
        gaps.addAll(Collections.nCopies(Math.max(0, gap + 1 - gaps.size()), 0));
        gaps.set(gap, gaps.get(gap) + 1);
        int optimum = each.subject().optimum().lower();
        shares.add(new Fraction(optimum - gap, optimum));
      }
    }
    return new Summary(
        cases.get(0).heuristic(),
        cases.size(),
        (int) cases.stream().filter(each -> each.verdict().failed()).count(),
        (int) cases.stream().filter(each -> each.verdict() == Verdict.UNDECIDED).count(),
        List.copyOf(gaps),
        shares.stream().min(Fraction::compareTo));
  }

  /** The number of graphs with a known gap of at least so many items. */
  public int withGapFrom(int least) {
    return gaps.stream().skip(least).mapToInt(Integer::intValue).sum();
  }

  /** The mean of the known gaps; NaN if there is none. */
  public double meanGap() {
    double total = 0;
    for (int gap = 0; gap < gaps.size(); gap++) {
      total += (double) gap * gaps.get(gap);
    }
    return total / withGapFrom(0);
  }
}
