package org.maxmin.heuristic.pathcover;

/** The four orders that section 2 of the paper builds from one maximal path cover. */
public enum Lemma {
  /** The starts of the paths, the isolated vertices, the ends, then the rest. */
  ENDS_FIRST("2.1"),
  /** The starts and the isolated vertices, then every second vertex of each path, then the rest. */
  ALTERNATING("2.2"),
  /** The vertices on longer paths, then the isolated ones. */
  ISOLATED_LAST("2.4"),
  /** The isolated vertices, then those on longer paths. */
  ISOLATED_FIRST("2.5");

  private final String number;

  Lemma(String number) {
    this.number = number;
  }

  /** The lemma's number in the paper, such as 2.1. */
  public String number() {
    return number;
  }
}
