package org.maxmin.explore;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;

/** Runs another program, with no shell between, and never lets it outlive the call. */
public final class Child {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final int MOST_COMPLAINT_BYTES = 400;
  private static final int FIRST_SIGNAL_EXIT = 128;

  /**
   * How a program ended.
   *
   * @param stopped whether a limit was reached, so that its output may be cut short
   * @param complaint the start of its standard error
   */
  public record Ending(boolean stopped, int exit, String complaint) {
    @Override
    public String toString() {
      return "it ended with exit code " + exit + (complaint.isEmpty() ? "" : ": " + complaint);
    }
  }

  private Child() {}

  /** Hands over each line of standard output as it comes. */
  public static Ending run(List<String> command, Limits limits, Consumer<String> lines) {
    Process process = start(command);
    CompletableFuture<String> complaint =
        CompletableFuture.supplyAsync(() -> firstLine(process.getErrorStream()), Workers::detach);
    Workers.detach(() -> killAtLimit(process, limits));
    try (BufferedReader out = process.inputReader(ISO_8859_1)) {
      process.getOutputStream().close();
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        lines.accept(line);
      }
      int exit = process.waitFor();
      if (exit >= FIRST_SIGNAL_EXIT) {
        // Ctrl-C reaches the program too, and may end it before the limits show it.
        LockSupport.parkNanos(4 * POLL_NANOS);
      }
      return new Ending(limits.reached(), exit, complaint.join());
    } catch (IOException failure) {
      throw BadInputException.cannot("read", command.get(0), failure);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new Stopped();
    } finally {
      kill(process);
    }
  }

  private static Process start(List<String> command) {
    try {
      return new ProcessBuilder(command).start();
    } catch (IOException failure) {
      throw new BadInputException("cannot run " + command.get(0) + "; is it installed?");
    }
  }

  private static void killAtLimit(Process process, Limits limits) {
    while (process.isAlive() && !limits.reached()) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    kill(process);
  }

  /** Through handles, which leave the pipes open for the output that is still in them. */
  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static String firstLine(InputStream errors) {
    try (errors) {
      String start = new String(errors.readNBytes(MOST_COMPLAINT_BYTES), UTF_8);
      errors.transferTo(OutputStream.nullOutputStream());
      return start.strip().lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ");
    } catch (IOException closed) {
      return "";
    }
  }
}
