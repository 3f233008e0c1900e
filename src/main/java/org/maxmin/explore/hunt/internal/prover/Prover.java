package org.maxmin.explore.hunt.internal.prover;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.maxmin.certificate.internal.clausal.ClausalProof;
import org.maxmin.explore.hunt.internal.formula.Formula;
import org.maxmin.explore.hunt.internal.proof.Case;
import org.maxmin.explore.hunt.internal.proof.ProofChecker;
import org.maxmin.explore.hunt.internal.proof.ProofFolder;
import org.maxmin.explore.hunt.internal.sat.DimacsProgram;
import org.maxmin.explore.hunt.internal.sat.Oracle;
import org.maxmin.explore.hunt.internal.sat.SatHunt;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.io.AtomicFile;
import org.maxmin.solver.sat.SatSolver;

/**
 * Decides one case, and stores it once its refutation has been checked. It is plain data, so that
 * another machine can do that.
 *
 * @param command an outside solver, or nothing for Sat4j
 */
public record Prover(String folder, List<String> command, long seed) {
  /** A graph of the case that meets its target. Without one, the case is stored or stays open. */
  public Optional<BitGraph> decide(Case part, Limits limits) {
    ProofFolder proof = new ProofFolder(Path.of(folder));
    if (!Files.exists(proof.claimFile())) {
      throw new BadInputException(proof.claimFile() + " is gone, or this machine does not see it");
    }
    CaseStore store = new CaseStore(proof, part);
    try (CaseStore.Draft draft = store.draft()) {
      return decide(part, draft, limits.withSeed(seed));
    } catch (IOException | BadInputException failure) {
      // Another process may have stored the case, and cleared our draft away.
      if (store.finished().isPresent()) {
        return Optional.empty();
      }
      throw failure instanceof IOException io
          ? BadInputException.cannot("write", folder, io)
          : (BadInputException) failure;
    }
  }

  private Optional<BitGraph> decide(Case part, CaseStore.Draft draft, Limits limits)
      throws IOException {
    long start = System.nanoTime();
    ClausalProof format = command.contains("--lrat") ? ClausalProof.LRAT : ClausalProof.DRAT;
    Path dimacs = draft.files().formulaFile(part);
    Path refutation = draft.files().refutationFile(part, format);
    Oracle oracle =
        command.isEmpty()
            ? builtIn()
            : (formula, own) -> solveOutside(formula, dimacs, refutation, own);
    SatHunt hunt = new SatHunt(part.target(), part.cube(), oracle, limits);
    try {
      Optional<BitGraph> found = hunt.run();
      if (found.isEmpty()) {
        Formula formula = hunt.formula().orElseThrow();
        if (command.isEmpty()) {
          AtomicFile.write(dimacs, formula::write);
          AtomicFile.write(refutation, out -> Sat4jProof.write(formula, out, limits));
        } else if (!Files.exists(refutation)) {
          throw new BadInputException(
              command.get(0) + " wrote no proof into the file that follows the formula's");
        }
        ProofChecker.check(formula, format, refutation, limits);
        draft.keep(formula.steps(), hunt.rounds(), (System.nanoTime() - start) / 1e9);
      }
      return found;
    } catch (Stopped limit) {
      hunt.formula().ifPresent(draft::keepOpen);
      return Optional.empty();
    }
  }

  @SuppressWarnings("deprecation")
  private static Oracle builtIn() {
    return Oracle.of(SatSolver.sat4j());
  }

  /** Any round may be the last, so each writes a refutation. */
  private Optional<IntPredicate> solveOutside(
      Formula formula, Path dimacs, Path refutation, Limits limits) {
    AtomicFile.write(dimacs, formula::write);
    return DimacsProgram.solve(command, List.of(dimacs, refutation), formula.clauses(), limits);
  }
}
