package org.maxmin.internal.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;

/**
 * Another program, run with no shell between. Neither it nor what it starts outlives {@link #close}
 * or this process.
 */
public final class Program implements AutoCloseable {
  /** Without this option, Java 24 and later warn of CP-SAT's native code, or deny it. */
  public static final String NATIVE_ACCESS = "--enable-native-access=ALL-UNNAMED";

  private static final long POLL_MILLIS = 10;
  private static final long SIGNAL_MILLIS = 200;
  private static final int FIRST_SIGNAL_EXIT = 128;

  private final Process process;
  private final ProcessTree tree;
  private final Complaints complaints;

  /**
   * How a program ended.
   *
   * @param stopped whether a limit was reached, so that its output may be cut short
   * @param complaint the first line of its standard error
   */
  public record Ending(boolean stopped, int exit, String complaint) {
    @Override
    public String toString() {
      return "it ended with exit code " + exit + (complaint.isEmpty() ? "" : ": " + complaint);
    }
  }

  private Program(ProcessBuilder builder, boolean ownSession) throws IOException {
    tree = ProcessTree.start(builder, ownSession);
    process = tree.root();
    complaints = new Complaints(process.getErrorStream());
  }

  /**
   * Runs a program without input to its end, or to a limit, and hands over each line of its
   * standard output as it comes.
   */
  public static Ending run(List<String> command, Limits limits, Consumer<String> lines) {
    return run(command, limits, lines, running -> {});
  }

  /** The same, with a look at the running process every few milliseconds, from another thread. */
  public static Ending run(
      List<String> command, Limits limits, Consumer<String> lines, Consumer<ProcessHandle> look) {
    try (Program program = start(command)) {
      Threads.detach(() -> program.watch(limits, look));
      program.input().close();
      try (BufferedReader out = program.process.inputReader(ISO_8859_1)) {
        for (String line = out.readLine(); line != null; line = out.readLine()) {
          lines.accept(line);
        }
      }
      int exit = program.exit(Limits.none()).orElseThrow();
      return new Ending(limits.reached(), exit, program.complaints.first());
    } catch (IOException failure) {
      throw BadInputException.cannot("read", command.get(0), failure);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    }
  }

  private static Program start(List<String> command) {
    try {
      return new Program(new ProcessBuilder(command), false);
    } catch (IOException failure) {
      throw new BadInputException("cannot run " + command.get(0) + "; is it installed?");
    }
  }

  /**
   * Starts a program that reads its input, and that may crash and leave children behind. Where the
   * system allows, it gets a session of its own, by which they can still be found.
   *
   * @param defaults environment variables, for those that the user has not set
   */
  public static Program open(List<String> command, Map<String, String> defaults)
      throws IOException {
    Optional<Path> setsid = ProcessTree.seesSessions() ? onPath("setsid") : Optional.empty();
    List<String> words = new ArrayList<>(command);
    setsid.ifPresent(path -> words.add(0, path.toString()));
    ProcessBuilder builder = new ProcessBuilder(words);
    defaults.forEach(builder.environment()::putIfAbsent);
    return new Program(builder, setsid.isPresent());
  }

  /** The words that start one of our classes in another JVM; a list to add arguments to. */
  public static List<String> java(List<String> options, String mainClass) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(options);
    words.addAll(List.of(NATIVE_ACCESS, "-cp", System.getProperty("java.class.path"), mainClass));
    return words;
  }

  /** Where a program of that name is installed, if it is. */
  public static Optional<Path> onPath(String name) {
    for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      for (String file : List.of(name, name + ".exe")) {
        try {
          Path path = Path.of(folder, file);
          if (Files.isRegularFile(path) && Files.isExecutable(path)) {
            return Optional.of(path.toAbsolutePath());
          }
        } catch (InvalidPathException noFolder) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  public OutputStream input() {
    return process.getOutputStream();
  }

  public InputStream output() {
    return process.getInputStream();
  }

  /** The last lines of its standard error: few, short, and without control characters. */
  public List<String> lastComplaints() throws InterruptedException {
    return complaints.last();
  }

  /** Waits for the exit code, unless a limit comes first. */
  public OptionalInt exit(Limits limits) throws InterruptedException {
    while (!process.waitFor(POLL_MILLIS, MILLISECONDS)) {
      if (limits.reached()) {
        return OptionalInt.empty();
      }
    }
    if (process.exitValue() >= FIRST_SIGNAL_EXIT) {
      // Ctrl-C ends the program too, and may do so before the caller's limits show it.
      MILLISECONDS.sleep(SIGNAL_MILLIS);
    }
    return OptionalInt.of(process.exitValue());
  }

  /** Notes its present children, so that they are ended even if it exits before them. */
  public void noteChildren() {
    tree.note();
  }

  private void watch(Limits limits, Consumer<ProcessHandle> look) {
    while (process.isAlive() && !limits.reached()) {
      look.accept(process.toHandle());
      LockSupport.parkNanos(MILLISECONDS.toNanos(POLL_MILLIS));
    }
    close();
  }

  /** Kills it, and what it has started. The output that is still in the pipes stays readable. */
  @Override
  public void close() {
    tree.kill();
  }
}
