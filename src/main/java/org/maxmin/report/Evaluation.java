package org.maxmin.report;

import java.util.List;
import java.util.OptionalInt;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Play;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class Evaluation {
  private final org.maxmin.heuristic.internal.command.Evaluation moved;

  Evaluation(org.maxmin.heuristic.internal.command.Evaluation moved) {
    this.moved = moved;
  }

  public static Evaluation worst(WorstCase worst) {
    return new Evaluation(org.maxmin.heuristic.internal.command.Evaluation.worst(worst));
  }

  public static Evaluation replay(Play play) {
    return new Evaluation(org.maxmin.heuristic.internal.command.Evaluation.replay(play));
  }

  public Evaluation by(String name, OptionalInt promised) {
    return new Evaluation(moved.by(name, promised));
  }

  public Play play() {
    return moved.play();
  }

  public boolean stopped() {
    return moved.stopped();
  }

  public boolean breaksGuarantee() {
    return moved.breaksGuarantee();
  }

  public String text() {
    return moved.text();
  }

  public List<String> caption() {
    return moved.caption();
  }

  public String json() {
    return moved.json();
  }
}
