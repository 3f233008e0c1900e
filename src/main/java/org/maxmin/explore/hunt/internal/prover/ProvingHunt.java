package org.maxmin.explore.hunt.internal.prover;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.Hunt;
import org.maxmin.explore.hunt.Outcome;
import org.maxmin.explore.hunt.Outcome.Status;
import org.maxmin.explore.hunt.internal.proof.Case;
import org.maxmin.explore.hunt.internal.proof.HuntClaim;
import org.maxmin.explore.hunt.internal.proof.ProofFolder;
import org.maxmin.explore.hunt.internal.proof.Refuted;
import org.maxmin.explore.internal.Folders;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;

/** Decides the sizes of a claim in turn, and goes on from the cases that its folder has. */
public final class ProvingHunt {
  private final HuntClaim claim;
  private final List<Goal> goals;
  private final Prover prover;
  private final ProofFolder folder;
  private final Limits limits;
  private final Cluster cluster;
  private volatile Tally tally = Tally.of(1);
  private volatile Goal current;

  /** Refuses a folder with the proof of another claim, unless only the size differs. */
  public ProvingHunt(HuntClaim claim, Prover prover, Limits limits, Cluster cluster) {
    this.claim = claim;
    this.prover = prover;
    this.limits = limits;
    this.cluster = cluster;
    goals = claim.goals();
    current = goals.get(0);
    goals.forEach(goal -> ProofFolder.target(goal).requireFeasible());
    folder = new ProofFolder(Path.of(prover.folder()));
    Folders.prepare(folder.path());
    if (Files.exists(folder.claimFile()) && !folder.claim().upTo(claim.size()).equals(claim)) {
      throw new BadInputException(
          folder.path() + ": holds the proof of another claim: " + folder.claim());
    }
    ProofFolder.JSON.write(folder.claimFile(), claim);
  }

  /** Splits the largest size into so many cubes. Every task of a job array comes to the same. */
  public void split(int cubes) {
    Goal goal = goals.get(goals.size() - 1);
    Path file = folder.coverFile(goal);
    if (!Files.exists(file)) {
      ProofFolder.JSON.write(file, Cubes.of(ProofFolder.target(goal), cubes));
    }
    int stored = folder.cases(goal).size();
    if (stored != cubes) {
      throw new BadInputException(file + ": lists " + stored + " cubes, not " + cubes);
    }
  }

  /**
   * Returns the last outcome. The hunt announces a find, and the listener each other outcome.
   *
   * @param cube the only cube to decide, if any; the smaller sizes go with cube 0
   */
  public Outcome run(Hunt hunt, @Nullable Integer cube, BiConsumer<Outcome, Tally> listener) {
    int last = goals.size() - 1;
    for (int next = cube == null || cube == 0 ? 0 : last; ; next++) {
      current = goals.get(next);
      List<Case> cases = folder.cases(current);
      Outcome outcome =
          decide(hunt, cube != null && next == last ? List.of(cases.get(cube)) : cases);
      if (outcome.status() == Status.FOUND) {
        claimOnlyBefore(next);
        return outcome;
      }
      listener.accept(outcome, tally);
      if (outcome.status() == Status.UNKNOWN || next == last) {
        return outcome;
      }
    }
  }

  private Outcome decide(Hunt hunt, List<Case> cases) {
    tally = Tally.of(cases.size());
    List<Case> open = new ArrayList<>(cases);
    // In random order, the cubes that are done are a sample of all.
    Collections.shuffle(open, new Random(limits.seed()));
    open.removeIf(this::countIfRefuted);
    try {
      Optional<Outcome> found =
          open.isEmpty()
              ? Optional.empty()
              : hunt.find(current, () -> search(open), () -> tally.rounds());
      if (found.isPresent()) {
        return found.get();
      }
    } catch (Stopped limit) {
      // The tally shows that a case is open.
    }
    boolean none = tally.refuted() == cases.size();
    Case first = cases.get(0);
    Path formula = none ? folder.formulaFile(first) : new CaseStore(folder, first).openFile();
    return new Outcome(
        current,
        none ? Status.NONE : Status.UNKNOWN,
        tally.rounds(),
        null,
        cases.size() == 1 && Files.exists(formula) ? formula : null);
  }

  private Optional<BitGraph> search(List<Case> open) {
    AtomicReference<@Nullable BitGraph> found = new AtomicReference<>();
    (open.get(0).of() == 1 ? Cluster.LOCAL : cluster)
        .decideAll(
            prover,
            open,
            limits.withStop(() -> found.get() != null),
            (part, graph) -> {
              graph.ifPresent(found::set);
              if (!countIfRefuted(part) && !limits.reached()) {
                count(Tally::plusGivenUp);
              }
            });
    return Optional.ofNullable(found.get());
  }

  private boolean countIfRefuted(Case part) {
    Optional<Refuted> record = new CaseStore(folder, part).finished();
    record.ifPresent(done -> count(before -> before.plus(done)));
    return record.isPresent();
  }

  private synchronized void count(UnaryOperator<Tally> change) {
    tally = change.apply(tally);
  }

  /** A find leaves the claim about the smaller sizes, if there are any. */
  private void claimOnlyBefore(int goal) {
    if (goal > 0) {
      ProofFolder.JSON.write(folder.claimFile(), claim.upTo(goals.get(goal - 1).size()));
      return;
    }
    try {
      Files.deleteIfExists(folder.claimFile());
    } catch (IOException failure) {
      throw BadInputException.cannot("write", folder.claimFile(), failure);
    }
  }

  /** What is going on. Any thread may ask. */
  public String progress() {
    Tally now = tally;
    return current + (now.of() == 1 ? "" : ", cubes: " + now);
  }
}
