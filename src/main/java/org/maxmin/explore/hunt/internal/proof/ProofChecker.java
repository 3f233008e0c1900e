package org.maxmin.explore.hunt.internal.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.maxmin.certificate.internal.clausal.ClausalProof;
import org.maxmin.explore.hunt.internal.formula.Formula;
import org.maxmin.explore.hunt.internal.formula.Step;
import org.maxmin.explore.internal.Shards;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Stopped;

/**
 * Checks that a folder proves its claim. The cases come from the claim and each formula from its
 * case, so nothing is taken from the hunt but the steps, which are valid whatever they are.
 */
public final class ProofChecker {
  /** What the largest formula takes while it is checked. */
  private static final long BYTES_PER_CASE = 600L << 20;

  private final ProofFolder folder;
  private final HuntClaim claim;
  private final List<Case> cases;
  private final AtomicInteger checked = new AtomicInteger();
  private final AtomicLong steps = new AtomicLong();

  /** Refuses a folder in which a case is missing. */
  public ProofChecker(ProofFolder folder) {
    if (!Files.exists(folder.claimFile())) {
      throw new BadInputException(
          folder.path() + ": a folder, but no proof of a hunt: it has no claim.json");
    }
    this.folder = folder;
    claim = folder.claim();
    cases = claim.goals().stream().flatMap(goal -> folder.cases(goal).stream()).toList();
    List<Path> missing = cases.stream().map(folder::recordFile).filter(Files::notExists).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "the proof is unfinished: missing "
              + missing.size()
              + " of "
              + cases.size()
              + " cases, first "
              + missing.get(0));
    }
  }

  /** The limits, with no more threads than the heap has room for. */
  public static Limits withinHeap(Limits limits) {
    long room = Math.max(1, Runtime.getRuntime().maxMemory() / BYTES_PER_CASE);
    return limits.withThreads((int) Math.min(limits.threads(), room));
  }

  /** Returns only if the claim is proven. */
  public void check(Limits limits) {
    Shards.onThreads(cases, withinHeap(limits), this::check);
    if (checked.get() < cases.size()) {
      throw new Stopped();
    }
  }

  private void check(Case part, Limits limits) {
    Refuted record = folder.record(part);
    Formula formula = rebuild(part, record.steps(), limits);
    Path file = folder.formulaFile(part);
    try (Reader stored = Files.newBufferedReader(file, ISO_8859_1);
        SameText same = new SameText(stored, file)) {
      formula.write(same);
      same.requireEnd();
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
    ClausalProof format = folder.format(part);
    Path refutation = folder.refutationFile(part, format);
    steps.addAndGet(check(formula, format, refutation, limits));
    // Anything refutes a formula that propagation settles, so only this notices a swap there.
    if (!record.describes(part, folder)) {
      throw new CheckFailedException(
          refutation
              + ": not the file that "
              + folder.recordFile(part).getFileName()
              + " records; if you have replaced it, set \"checksum\" there to null");
    }
    checked.incrementAndGet();
  }

  /** Checks one refutation, and returns the number of its steps. */
  public static long check(Formula formula, ClausalProof format, Path file, Limits limits) {
    try (InputStream in = Files.newInputStream(file)) {
      return format.check(formula.clauses(), formula.variables(), in, file.toString(), limits);
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
  }

  private Formula rebuild(Case part, List<Step> added, Limits limits) {
    try {
      Formula formula = new Formula(part.target(), part.cube(), limits);
      added.forEach(formula::add);
      return formula;
    } catch (CheckFailedException fault) {
      throw new CheckFailedException(folder.recordFile(part) + ": " + fault.getMessage());
    }
  }

  public HuntClaim claim() {
    return claim;
  }

  public List<Case> cases() {
    return cases;
  }

  /** How many cases have been checked. Any thread may ask. */
  public int checked() {
    return checked.get();
  }

  /** The steps of all the refutations checked. */
  public long steps() {
    return steps.get();
  }
}
