package org.maxmin.solver;

import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Play;

/**
 * What one engine made of a whole graph: bounds, and its order against the worst arrivals found.
 */
record Attempt(Engine engine, Play play, int lower, int upper, long nodes) {
  boolean settled() {
    return lower == upper && play.sold() == lower;
  }

  void requireAgreement(Attempt other) {
    if (lower > other.upper || other.lower > upper) {
      throw new CheckFailedException(
          "the engines disagree on " + play.graph().name() + ": " + claim() + "; " + other.claim());
    }
  }

  private String claim() {
    String order = play.order().labels(play.graph()).toString();
    return engine + " says " + lower + " to " + upper + " with the order " + order;
  }
}
