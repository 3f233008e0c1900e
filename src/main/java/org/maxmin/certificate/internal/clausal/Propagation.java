package org.maxmin.certificate.internal.clausal;

import java.util.Arrays;

/**
 * Clauses under unit propagation, with two watched literals each.
 *
 * <p>A literal that follows from the clauses alone is kept for good, as a unit clause would be. So
 * a new clause loses the literals that are false, and is dropped if one is true.
 */
final class Propagation {
  private static final int[] GONE = {};
  private static final int NONE = 0;
  private static final int BUCKETS = 1 << 20;

  /** Arrays by literal are indexed from here, so that negative literals fit. */
  private final int zero;

  private final boolean[] holds;
  private final int[] trail;
  private int assigned;
  private int propagated;
  private boolean refuted;

  /** By literal: pairs of a clause that watches it, and another literal of that clause. */
  private final int[][] watches;

  private final int[] watchesUsed;

  /** By number, from 1. The two watched literals come first. */
  private int[][] clauses = new int[1024][];

  private long[] hashes = new long[clauses.length];
  private int[] nextInBucket = new int[clauses.length];
  private final int[] firstInBucket = new int[BUCKETS];
  private int last;

  Propagation(int variables) {
    zero = variables;
    holds = new boolean[2 * variables + 1];
    trail = new int[variables];
    watches = new int[holds.length][];
    Arrays.fill(watches, GONE);
    watchesUsed = new int[holds.length];
  }

  /** Adds a clause without asking whether it follows. */
  void add(int[] clause) {
    int before = assigned;
    boolean satisfied = !falsify(clause, NONE);
    // What had to be assumed is the clause without its false and repeated literals.
    int[] open = new int[assigned - before];
    Arrays.setAll(open, i -> -trail[before + i]);
    undo(before);
    if (satisfied || refuted) {
      return;
    }
    if (open.length > 1) {
      store(open, hash(clause));
    } else if (open.length == 1) {
      assign(open[0]);
      refuted = !propagate();
    } else {
      refuted = true;
    }
  }

  private void store(int[] clause, long hash) {
    if (++last == clauses.length) {
      clauses = Arrays.copyOf(clauses, 2 * last);
      hashes = Arrays.copyOf(hashes, 2 * last);
      nextInBucket = Arrays.copyOf(nextInBucket, 2 * last);
    }
    clauses[last] = clause;
    hashes[last] = hash;
    nextInBucket[last] = firstInBucket[bucket(hash)];
    firstInBucket[bucket(hash)] = last;
    watch(clause[0], last, clause[1]);
    watch(clause[1], last, clause[0]);
  }

  /** Goes by the hash alone: to delete the wrong clause, or none, can prove nothing false. */
  void delete(int[] clause) {
    long hash = hash(clause);
    int previous = NONE;
    int number = firstInBucket[bucket(hash)];
    while (number != NONE && hashes[number] != hash) {
      previous = number;
      number = nextInBucket[number];
    }
    if (number != NONE) {
      clauses[number] = GONE;
      if (previous == NONE) {
        firstInBucket[bucket(hash)] = nextInBucket[number];
      } else {
        nextInBucket[previous] = nextInBucket[number];
      }
    }
  }

  /** The same for the literals in any sequence. */
  private static long hash(int[] clause) {
    long sum = 0;
    for (int literal : clause) {
      long mixed = literal * 0x9E3779B97F4A7C15L;
      mixed = (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
      sum += mixed ^ mixed >>> 29;
    }
    return sum;
  }

  private static int bucket(long hash) {
    return (int) hash & (BUCKETS - 1);
  }

  /**
   * Whether the clause keeps satisfiable clauses satisfiable: its negation propagates to a conflict
   * (RUP), or that of each resolvent on its first literal does (RAT).
   */
  boolean admits(int[] clause) {
    int before = assigned;
    boolean resolvable = clause.length > 0 && !holds[zero - clause[0]];
    boolean admitted =
        refuted || conflicts(clause, NONE) || (resolvable && resolventsConflict(-clause[0]));
    undo(before);
    return admitted;
  }

  private boolean resolventsConflict(int pivot) {
    int before = assigned;
    for (int number = 1; number <= last; number++) {
      if (contains(clauses[number], pivot) && !conflicts(clauses[number].clone(), pivot)) {
        return false;
      }
      undo(before);
    }
    return true;
  }

  private static boolean contains(int[] clause, int wanted) {
    for (int literal : clause) {
      if (literal == wanted) {
        return true;
      }
    }
    return false;
  }

  private boolean conflicts(int[] clause, int except) {
    return !falsify(clause, except) || !propagate();
  }

  /** Makes the literals false, and says whether that could be done. */
  private boolean falsify(int[] clause, int except) {
    for (int literal : clause) {
      if (literal != except && !holds[zero - literal]) {
        if (holds[zero + literal]) {
          return false;
        }
        assign(-literal);
      }
    }
    return true;
  }

  private void assign(int literal) {
    holds[zero + literal] = true;
    trail[assigned++] = literal;
  }

  private void undo(int keep) {
    while (assigned > keep) {
      holds[zero + trail[--assigned]] = false;
    }
    propagated = keep;
  }

  /** False at a conflict. */
  private boolean propagate() {
    boolean consistent = true;
    while (consistent && propagated < assigned) {
      consistent = visitWatches(-trail[propagated++]);
    }
    return consistent;
  }

  private boolean visitWatches(int falsified) {
    int[] list = watches[zero + falsified];
    int used = watchesUsed[zero + falsified];
    int kept = 0;
    boolean consistent = true;
    for (int i = 0; i < used; i += 2) {
      int number = list[i];
      int other = list[i + 1];
      if (consistent && !holds[zero + other]) {
        int[] clause = clauses[number];
        if (clause.length == 0) {
          continue;
        }
        other = clause[0] ^ clause[1] ^ falsified;
        if (!holds[zero + other]) {
          if (watchAnother(number, clause, other, falsified)) {
            continue;
          }
          consistent = !holds[zero - other];
          if (consistent) {
            assign(other);
          }
        }
      }
      list[kept++] = number;
      list[kept++] = other;
    }
    watchesUsed[zero + falsified] = kept;
    return consistent;
  }

  private boolean watchAnother(int number, int[] clause, int other, int falsified) {
    for (int k = 2; k < clause.length; k++) {
      if (!holds[zero - clause[k]]) {
        clause[0] = other;
        clause[1] = clause[k];
        clause[k] = falsified;
        watch(clause[1], number, other);
        return true;
      }
    }
    return false;
  }

  private void watch(int literal, int number, int other) {
    int index = zero + literal;
    int used = watchesUsed[index];
    if (used == watches[index].length) {
      watches[index] = Arrays.copyOf(watches[index], 2 * used + 4);
    }
    watches[index][used] = number;
    watches[index][used + 1] = other;
    watchesUsed[index] = used + 2;
  }
}
