package org.maxmin.paper;

import java.util.Locale;
import java.util.function.Function;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Stopped;

/** A statement of the paper, and the computation that tests it. */
public final class PaperClaim {
  private final String id;
  private final String source;
  private final Basis basis;
  private final String statement;
  private final Function<Limits, Finding> computation;

  /** How much a verdict says. */
  public enum Basis {
    /** The statement is finite, and the computation decides it. */
    EXACT,
    /** The statement is about endlessly many graphs, and is decided for some of them. */
    CASES,
    /** The statement is about a limit or a mean, which samples can only suggest. */
    ILLUSTRATION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  PaperClaim(
      String id,
      String source,
      Basis basis,
      String statement,
      Function<Limits, Finding> computation) {
    this.id = id;
    this.source = source;
    this.basis = basis;
    this.statement = statement;
    this.computation = computation;
  }

  /** A short name that stays the same from one version to the next. */
  public String id() {
    return id;
  }

  /** Where the paper makes the claim. */
  public String source() {
    return source;
  }

  public Basis basis() {
    return basis;
  }

  public String statement() {
    return statement;
  }

  /** Computes afresh. A limit leaves the claim undecided; a failure comes with its witness. */
  public Finding check(Limits limits) {
    try {
      Stopped.ifReached(limits);
      return computation.apply(limits);
    } catch (Stopped stopped) {
      return new Finding("stopped by a limit", Finding.Verdict.UNDECIDED);
    } catch (CheckFailedException failure) {
      return new Finding(String.valueOf(failure.getMessage()), Finding.Verdict.FAILS);
    }
  }
}
