package org.maxmin.solver.internal.engine;

import java.util.Locale;

/** What a solve may be busy with. */
public enum Phase {
  START("taking the graph apart"),
  PAPER("evaluating the paper's order"),
  ORDER("ordering"),
  PACKING("packing"),
  PIECES("searching pieces"),
  LOCAL_SEARCH("local search"),
  SEARCH("search"),
  REFINEMENT("refinement"),
  ARRIVALS("finding the worst arrivals"),
  CONFIRMATION("confirming the order"),
  SAVING("saving the proof of a part"),
  HINTS("proving the lower bound for the certificate"),
  CERTIFICATE("writing the certificate");

  /** Its words in a progress line. */
  final String doing;

  Phase(String doing) {
    this.doing = doing;
  }

  /** Its name among the counters. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
