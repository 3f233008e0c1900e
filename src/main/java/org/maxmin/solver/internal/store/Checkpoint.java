package org.maxmin.solver.internal.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.CheckFailedException;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.internal.run.Threads;
import org.maxmin.io.AtomicFile;
import org.maxmin.solver.internal.parts.Part;

/**
 * A folder from which a solve goes on after any kind of stop. Its main file is replaced whole, and
 * names only what is on the disk already. Nothing is written until something has changed, so a
 * folder that is refused stays as it was.
 */
public final class Checkpoint implements AutoCloseable {
  private static final int SECONDS_BETWEEN_SAVES = 15;
  private static final int NO_PART = -1;
  private static final String STATE = "checkpoint";
  private static final String LOCK = "lock";
  private static final String PROOFS = "proofs";

  private final Path folder;
  private final String fingerprint;
  private final Spool spool;
  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable FileChannel lock;
  private @Nullable SavedState saved;
  private @Nullable List<Part> parts;
  private int format;
  private int searching = NO_PART;

  private Checkpoint(Path folder, Graph graph) {
    this.folder = folder;
    fingerprint = SavedState.fingerprint(graph);
    spool = Spool.lasting(folder.resolve(PROOFS));
  }

  /**
   * Takes a folder that is new, is empty, or holds a checkpoint of this graph.
   *
   * @throws BadInputException if it is anything else, or another run has it
   */
  public static Checkpoint open(Path folder, Graph graph) {
    Checkpoint checkpoint = new Checkpoint(folder, graph);
    try {
      checkpoint.read();
      return checkpoint;
    } catch (IOException failure) {
      checkpoint.close();
      throw BadInputException.cannot("use as a checkpoint", folder, failure);
    } catch (BadInputException refusal) {
      checkpoint.close();
      throw refusal;
    }
  }

  private synchronized void read() throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + ": a checkpoint is a folder, and this is a file");
    }
    Files.createDirectories(folder);
    if (Files.exists(folder.resolve(LOCK))) {
      lock();
    }
    if (Files.exists(folder.resolve(STATE))) {
      saved = parse(Files.readString(folder.resolve(STATE), ISO_8859_1));
      searching = saved.searching();
      if (!saved.graph().equals(fingerprint)) {
        throw refusal("the checkpoint belongs to another graph");
      }
    } else {
      try (Stream<Path> files = Files.list(folder)) {
        if (!files.allMatch(f -> f.getFileName().toString().matches(LOCK + "|\\.maxmin-.*"))) {
          throw refusal("the folder is not empty, and has no file '" + STATE + "'");
        }
      }
    }
  }

  private SavedState parse(String text) {
    String opening = text.lines().findFirst().orElse("");
    if (opening.matches(SavedState.OPENING + "\\d{1,9}")
        && !opening.equals(SavedState.OPENING + SavedState.VERSION)) {
      String version = opening.substring(SavedState.OPENING.length());
      throw refusal("checkpoint format " + version + " is unknown to this release");
    }
    try {
      return SavedState.parse(text);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException broken) {
      throw refusal("the checkpoint is damaged: the file '" + STATE + "' fails its checksum");
    }
  }

  private void lock() throws IOException {
    if (lock != null) {
      return;
    }
    lock = FileChannel.open(folder.resolve(LOCK), CREATE, WRITE);
    try {
      if (lock.tryLock() != null) {
        return;
      }
    } catch (OverlappingFileLockException heldByThisProgram) {
      // The same refusal follows.
    }
    throw new BadInputException(folder + ": another run is using this checkpoint");
  }

  /** The certificate format in which an earlier run kept its proofs, if there was one. */
  public synchronized OptionalInt format() {
    return saved == null ? OptionalInt.empty() : OptionalInt.of(saved.format());
  }

  /** What an earlier run had proven about these parts, if there was one. Takes the lock. */
  public synchronized Optional<List<Part>> resume(List<Graph> graphs) {
    Optional<List<Part>> restored;
    try {
      if (saved != null && !Files.exists(folder.resolve(PROOFS)) && saved.hasProofs()) {
        throw new IOException("the file '" + PROOFS + "' is missing");
      }
      restored = saved == null ? Optional.empty() : Optional.of(saved.parts(graphs, spool));
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | CheckFailedException broken) {
      throw refusal("the checkpoint is damaged: " + broken.getMessage());
    }
    try {
      lock();
    } catch (IOException failure) {
      throw BadInputException.cannot("write", folder, failure);
    }
    return restored;
  }

  /** Saves these parts now, and then regularly. A later failure to save is only reported. */
  public synchronized void follow(List<Part> followed, int proofFormat, Consumer<String> notices) {
    parts = followed;
    format = proofFormat;
    save();
    Threads.detach(
        () -> {
          try {
            while (!closed.await(SECONDS_BETWEEN_SAVES, TimeUnit.SECONDS)) {
              save();
            }
          } catch (BadInputException | InterruptedException failure) {
            notices.accept(failure.getMessage() + "; the checkpoint falls behind from here on");
          }
        });
  }

  public Spool spool() {
    return spool;
  }

  /** Whether some part's search has its lemmas here. */
  public synchronized boolean hasSearch() {
    return searching != NO_PART;
  }

  /** Whether this part's has. */
  public synchronized boolean hasSearch(Part part) {
    return parts != null && searching != NO_PART && parts.get(searching).equals(part);
  }

  /** The subfolder for this part's search. An earlier one's proof must be in the spool by now. */
  public synchronized Path searchFolder(Part part) throws IOException {
    Path subfolder = folder.resolve("search");
    if (parts != null && !hasSearch(part)) {
      searching = NO_PART;
      save();
      if (Files.exists(subfolder)) {
        try (Stream<Path> files = Files.walk(subfolder)) {
          for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
            Files.delete(file);
          }
        }
      }
      Files.createDirectory(subfolder);
      searching = parts.indexOf(part);
      save();
    } else if (!Files.isDirectory(subfolder)) {
      throw refusal("the checkpoint is damaged: the folder 'search' is missing");
    }
    return subfolder;
  }

  /** Writes the main file, if anything has changed. */
  public synchronized void save() {
    if (parts == null) {
      return;
    }
    SavedState state = new SavedState(fingerprint, format, searching, SavedState.describe(parts));
    if (!state.equals(saved)) {
      AtomicFile.write(
          folder.resolve(STATE),
          out -> {
            spool.force();
            out.write(state.text());
          });
      saved = state;
    }
  }

  private BadInputException refusal(String cause) {
    return new BadInputException(
        folder + ": " + cause + "; it is left as it is, so name another folder or delete this one");
  }

  /** Stops saving, and lets other runs in. */
  @Override
  public synchronized void close() {
    parts = null;
    closed.countDown();
    try {
      if (lock != null) {
        lock.close();
      }
      spool.close();
    } catch (IOException failure) {
      throw BadInputException.cannot("write", folder, failure);
    }
  }
}
