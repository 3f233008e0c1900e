package org.maxmin.io.internal.table;

import java.util.List;
import org.maxmin.io.internal.Flag;

/** A way to read a table, or its first row or column, with the flags that ask for it. */
enum Reading {
  EDGES("edges", Flag.EDGES, Flag.NO_ROW_NAMES),
  NUMBERED("edges after row numbers", Flag.EDGES, Flag.ROW_NAMES),
  MATRIX("a matrix", Flag.MATRIX),
  LISTS("a list for each buyer", Flag.LISTS, Flag.NO_ROW_NAMES, Flag.NO_HEADER),
  SIZED("Matrix Market without a banner", Flag.MTX, Flag.NO_ROW_NAMES, Flag.NO_HEADER),
  FIRST_EDGE("an edge", Flag.NO_HEADER),
  FIRST_BUYER("a buyer's row", Flag.NO_HEADER),
  HEADER("a header", Flag.HEADER),
  ROW_NAMES("labels", Flag.ROW_NAMES),
  FIRST_ITEM("counts", Flag.NO_ROW_NAMES);

  final String words;

  @SuppressWarnings("ImmutableEnumChecker")
  final List<Flag> flags;

  Reading(String words, Flag... flags) {
    this.words = words;
    this.flags = List.of(flags);
  }

  /** The first flag, which is all that most readings need. */
  Flag flag() {
    return flags.get(0);
  }
}
