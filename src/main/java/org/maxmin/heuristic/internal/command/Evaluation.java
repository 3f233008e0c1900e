package org.maxmin.heuristic.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Fraction;
import org.maxmin.game.Play;
import org.maxmin.graph.Matching;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;

/** One order with one game: the worst that was found against it, or one that the user gave. */
public final class Evaluation {
  private final Play play;
  private final @Nullable WorstCase worst;
  private final @Nullable String heuristic;
  private final OptionalInt guarantee;

  private Evaluation(
      Play play, @Nullable WorstCase worst, @Nullable String heuristic, OptionalInt guarantee) {
    this.play = play;
    this.worst = worst;
    this.heuristic = heuristic;
    this.guarantee = guarantee;
  }

  public static Evaluation worst(WorstCase worst) {
    return new Evaluation(worst.play(), worst, null, OptionalInt.empty());
  }

  public static Evaluation replay(Play play) {
    return new Evaluation(play, null, null, OptionalInt.empty());
  }

  /** Adds where the order came from, and what was promised for it. */
  public Evaluation by(String name, OptionalInt promised) {
    return new Evaluation(play, worst, name, promised);
  }

  public Play play() {
    return play;
  }

  /** Whether worse arrivals may exist, because a limit ended the search. */
  public boolean stopped() {
    return worst != null && !worst.exact();
  }

  public boolean breaksGuarantee() {
    return guarantee.isPresent() && play.sold() < guarantee.getAsInt();
  }

  public String text() {
    TextReport text = TextReport.about(play.graph());
    if (heuristic != null) {
      text.row("heuristic", TextReport.printable(heuristic));
      text.row("guarantee", OrderReport.guarantee(guarantee));
    }
    return text.row(worst == null ? "replayed" : "worst case", outcome()).play(play).toString();
  }

  /** The lines that go with a picture of the game. */
  public List<String> caption() {
    List<String> lines = new ArrayList<>();
    lines.add((worst == null ? "Replayed: " : "Worst case: ") + outcome());
    if (heuristic != null) {
      lines.add("Order by " + heuristic + "; guarantee: " + OrderReport.guarantee(guarantee));
    }
    return lines;
  }

  private String outcome() {
    String sold = worst == null ? Integer.toString(play.sold()) : sold(worst);
    return sold + " sold" + (stopped() ? ", stopped by a limit" : ", ratio " + ratio());
  }

  static String sold(WorstCase worst) {
    return worst.exact() ? "" + worst.upper() : worst.lower() + " to " + worst.upper();
  }

  private Fraction ratio() {
    return new Fraction(play.sold(), Matching.maximum(play.graph()).size());
  }

  public String json() {
    JsonLine json = JsonLine.about(play.graph());
    if (heuristic != null) {
      json.put("heuristic", heuristic).put("guarantee", OrderReport.orNull(guarantee));
    }
    return put(json).toString();
  }

  JsonLine put(JsonLine json) {
    if (worst == null) {
      json.put("status", "replayed");
    } else {
      json.put("status", stopped() ? "bounds" : "optimal");
      json.put("lower", worst.lower()).put("upper", worst.upper());
    }
    return json.put("ratio", stopped() ? null : ratio()).put("sold", play.sold()).play(play);
  }
}
