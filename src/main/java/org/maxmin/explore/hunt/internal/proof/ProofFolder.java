package org.maxmin.explore.hunt.internal.proof;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.maxmin.certificate.internal.clausal.ClausalProof;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.internal.formula.Target;
import org.maxmin.explore.internal.Stored;
import org.maxmin.game.CheckFailedException;
import org.maxmin.graph.BadInputException;

/** Where each part of a hunt's proof is kept, and how it is read. */
public record ProofFolder(Path path) {
  /** The format of the whole folder, which includes the clauses of each formula. */
  public static final Stored JSON = new Stored(1, "no part of a hunt's proof");

  public Path claimFile() {
    return path.resolve("claim.json");
  }

  public HuntClaim claim() {
    return JSON.read(claimFile(), HuntClaim.class);
  }

  public Path coverFile(Goal goal) {
    return path.resolve(target(goal).fileName() + "-cubes.json");
  }

  public static Target target(Goal goal) {
    return new Target(goal.size(), goal.loss(), goal.among(), goal.smallerReach());
  }

  /** Cases that leave out no graph of the goal: its cubes if the folder lists any, or the whole. */
  public List<Case> cases(Goal goal) {
    Path file = coverFile(goal);
    Cover cover = Files.exists(file) ? JSON.read(file, Cover.class) : Cover.WHOLE;
    if (!cover.isComplete()) {
      throw new CheckFailedException(file + ": the cubes do not cover every graph");
    }
    List<List<Integer>> cubes = cover.cubes();
    return IntStream.range(0, cubes.size())
        .mapToObj(number -> new Case(target(goal), cubes.get(number), number, cubes.size()))
        .toList();
  }

  public Path recordFile(Case part) {
    return path.resolve(part.name() + ".json");
  }

  public Refuted record(Case part) {
    return JSON.read(recordFile(part), Refuted.class);
  }

  public Path formulaFile(Case part) {
    return path.resolve(part.name() + ".cnf");
  }

  public Path refutationFile(Case part, ClausalProof format) {
    return path.resolve(part.name() + "." + format.name().toLowerCase(Locale.ROOT));
  }

  /** LRAT where the folder has it, since it is the quicker to check. */
  public ClausalProof format(Case part) {
    return Files.exists(refutationFile(part, ClausalProof.LRAT))
        ? ClausalProof.LRAT
        : ClausalProof.DRAT;
  }

  /** CRC-32 of the formula and the refutation, one after the other. */
  public long checksum(Case part) {
    CRC32 checksum = new CRC32();
    for (Path file : List.of(formulaFile(part), refutationFile(part, format(part)))) {
      try (InputStream bytes = Files.newInputStream(file)) {
        bytes.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
      } catch (IOException failure) {
        throw BadInputException.cannot("read", file, failure);
      }
    }
    return checksum.getValue();
  }
}
