package org.maxmin.regress;

import java.util.Optional;
import java.util.OptionalInt;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;

/**
 * One heuristic on one graph.
 *
 * @param achieved the worst case of its order; empty if it gave none
 * @param reason why the case did not pass, in its first line, and then any traceback; empty if it
 *     did
 * @param witness by default kept for a failure only, so that long runs stay small
 */
public record Case(
    Subject subject,
    String heuristic,
    OptionalInt guarantee,
    Optional<Range> achieved,
    Verdict verdict,
    String reason,
    Optional<Witness> witness) {

  /**
   * What the cases of one graph share.
   *
   * @param id a digest of the sizes and edges; the name and the labels do not count
   */
  public record Subject(
      String id, String name, int buyers, int items, int edges, int maxMatching, Range optimum) {
    /** A subject of which only the items were counted; the other counts are 0. */
    public Subject(String id, String name, int items, Range optimum) {
      this(id, name, 0, items, 0, 0, optimum);
    }
  }

  /** A graph on which a heuristic failed and, if it gave an order, the worst game found. */
  public record Witness(Graph graph, Optional<Play> play) {}

  /** How many items the order sells fewer than the best one, if both are known exactly. */
  public OptionalInt gap() {
    return achieved.isPresent() && achieved.get().exact() && subject.optimum().exact()
        ? OptionalInt.of(subject.optimum().lower() - achieved.get().lower())
        : OptionalInt.empty();
  }

  /** What is proven about the gap, if there is an order. */
  public Optional<Range> gapBounds() {
    Range best = subject.optimum();
    return achieved.map(
        sold -> new Range(Math.max(0, best.lower() - sold.upper()), best.upper() - sold.lower()));
  }

  /** The same without its witness, unless it failed. */
  public Case brief() {
    return verdict.failed()
        ? this
        : new Case(subject, heuristic, guarantee, achieved, verdict, reason, Optional.empty());
  }

  Case judged(Verdict newVerdict, String newReason) {
    return new Case(subject, heuristic, guarantee, achieved, newVerdict, newReason, witness);
  }
}
