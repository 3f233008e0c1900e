package org.maxmin.io;

/** How to tell buyers from items in a file that can be read in two ways. */
public enum Sides {
  /** Each edge names a buyer and then an item, and each side has its own names. */
  COLUMNS,
  /**
   * All vertices share one set of names. The sides alternate along the edges, and the first vertex
   * of each component is a buyer.
   */
  ALTERNATE
}
