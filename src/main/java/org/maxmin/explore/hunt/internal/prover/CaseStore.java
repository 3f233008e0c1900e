package org.maxmin.explore.hunt.internal.prover;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.maxmin.certificate.internal.clausal.ClausalProof;
import org.maxmin.explore.hunt.internal.formula.Formula;
import org.maxmin.explore.hunt.internal.formula.Step;
import org.maxmin.explore.hunt.internal.proof.Case;
import org.maxmin.explore.hunt.internal.proof.ProofFolder;
import org.maxmin.explore.hunt.internal.proof.Refuted;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;

/**
 * The files of one case. They are made in a draft folder and the record is written last, so a case
 * is whole or absent wherever a run is killed.
 */
final class CaseStore {
  private final ProofFolder folder;
  private final Case part;

  CaseStore(ProofFolder folder, Case part) {
    this.folder = folder;
    this.part = part;
  }

  /** The record, if the files are still as they were when they were checked. */
  Optional<Refuted> finished() {
    try {
      return Optional.of(folder.record(part)).filter(record -> record.describes(part, folder));
    } catch (BadInputException absentOrDamaged) {
      return Optional.empty();
    }
  }

  /** Where the formula of a whole size is kept when a limit comes first. */
  Path openFile() {
    return folder.path().resolve(part.name() + "-open.cnf");
  }

  private String draftPrefix() {
    return "." + part.name() + ".draft-";
  }

  Draft draft() throws IOException {
    return new Draft(new ProofFolder(Files.createTempDirectory(folder.path(), draftPrefix())));
  }

  /** One attempt's own folder. */
  final class Draft implements AutoCloseable {
    private final ProofFolder files;

    private Draft(ProofFolder files) {
      this.files = files;
    }

    ProofFolder files() {
      return files;
    }

    void keep(List<Step> steps, long rounds, double seconds) throws IOException {
      Refuted record =
          new Refuted(
              part.name(),
              steps,
              rounds,
              Math.round(seconds * 1000) / 1000.0,
              files.checksum(part));
      ClausalProof format = files.format(part);
      Files.deleteIfExists(folder.refutationFile(part, folder.format(part)));
      Files.move(
          files.refutationFile(part, format), folder.refutationFile(part, format), ATOMIC_MOVE);
      Files.move(files.formulaFile(part), folder.formulaFile(part), ATOMIC_MOVE);
      ProofFolder.JSON.write(folder.recordFile(part), record);
      Files.deleteIfExists(openFile());
      // Those of killed runs too.
      try (DirectoryStream<Path> drafts =
          Files.newDirectoryStream(folder.path(), draftPrefix() + "*")) {
        drafts.forEach(CaseStore::discard);
      }
    }

    void keepOpen(Formula formula) {
      if (part.of() == 1) {
        AtomicFile.write(openFile(), formula::write);
      }
    }

    @Override
    public void close() {
      discard(files.path());
    }
  }

  private static void discard(Path draft) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(draft)) {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.delete(draft);
    } catch (IOException goneOrInUse) {
      // A draft that stays behind costs only its space.
    }
  }
}
