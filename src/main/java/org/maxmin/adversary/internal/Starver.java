package org.maxmin.adversary.internal;

import org.maxmin.game.Limits;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The exact adversary for graphs of any size: finds items that can be starved together, or proves
 * that there are not so many. One instance serves one thread.
 *
 * <p>An order is an array of distinct items, the most preferred first, and is neither kept nor
 * changed. Items that it leaves out are not on sale.
 */
public final class Starver {
  /** What {@link #loss} returns when a limit came first. */
  public static final int STOPPED = -1;

  /** Whether so many items can be starved. */
  public enum Answer {
    FOUND,
    NONE,
    STOPPED
  }

  private final Method method;

  public Starver(Graph graph) {
    method = BitGraph.fits(graph) ? new BitSearch(BitGraph.of(graph)) : new GroupSearch(graph);
  }

  public Starver(BitGraph graph) {
    method = new BitSearch(graph);
  }

  /** Looks for at least so many items that starve together, and prefers late ones. */
  public Answer find(int[] order, int need, Limits limits) {
    method.search(order, need, need, limits);
    if (method.size() >= need) {
      return Answer.FOUND;
    }
    return method.mostLoss() < need ? Answer.NONE : Answer.STOPPED;
  }

  /** The most items that starve together, or {@link #STOPPED}. */
  public int loss(int[] order, Limits limits) {
    method.search(order, 0, Integer.MAX_VALUE, limits);
    return method.size() == method.mostLoss() ? method.size() : STOPPED;
  }

  /** The largest set that the last {@link #find} or {@link #loss} found, as the order lists it. */
  public int[] starved() {
    return method.starved();
  }

  /** What the last {@link #find} or {@link #loss} proved about the loss, even if it was stopped. */
  public int mostLoss() {
    return method.mostLoss();
  }

  /**
   * For each buyer, the item that keeps her from {@link #starved}, or {@link Matching#NONE} if she
   * wants none of it.
   */
  public int[] serving() {
    return method.serving();
  }

  /**
   * How many sets of this size (at least 1) can be starved, but no more than {@code most}. If a
   * larger set can be starved, the count is only sure not to be 0. It means nothing after a limit.
   */
  public int count(int[] order, int size, int most, Limits limits) {
    return method.count(order, size, most, limits);
  }

  /** A count of the work done so far that does not depend on the machine. */
  public long steps() {
    return method.steps();
  }

  /** The same limits, which are also reached after so many more steps of this adversary. */
  public Limits within(long steps, Limits limits) {
    long start = steps();
    return limits.withStop(() -> steps() - start >= steps);
  }
}
