package org.maxmin.adversary.internal;

import org.maxmin.game.Limits;

/** What {@link Starver} needs of its method for small graphs and of the one for any size. */
interface Method {
  /**
   * Narrows the gap between {@link #size} and {@link #mostLoss} until it is closed, the size is
   * {@code enough}, the most is below {@code least}, or a limit is reached.
   */
  void search(int[] order, int least, int enough, Limits limits);

  /** The size of the largest set found. */
  int size();

  int mostLoss();

  int[] starved();

  int[] serving();

  int count(int[] order, int size, int most, Limits limits);

  long steps();
}
