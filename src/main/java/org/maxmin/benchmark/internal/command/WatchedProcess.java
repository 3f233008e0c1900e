package org.maxmin.benchmark.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;

/**
 * A program that has run, with its time and memory.
 *
 * @param peakBytes the most resident memory seen; null where the system has no {@code /proc}
 */
record WatchedProcess(int exit, String out, String err, double seconds, @Nullable Long peakBytes) {
  private static final long LOOK_MILLIS = 10;

  /** Runs the command, keeping its output in the folder, and kills it if a limit is reached. */
  static WatchedProcess run(List<String> command, Path folder, Limits limits) throws IOException {
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    Long peak = null;
    try {
      while (!process.waitFor(LOOK_MILLIS, TimeUnit.MILLISECONDS) && !limits.reached()) {
        Long seen = peakOf(process);
        peak = seen == null ? peak : seen;
      }
      double seconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0;
      int exit = process.destroyForcibly().waitFor();
      return new WatchedProcess(exit, Files.readString(out), Files.readString(err), seconds, peak);
    } catch (InterruptedException interrupt) {
      process.destroyForcibly();
      Thread.currentThread().interrupt();
      throw new IOException(interrupt);
    }
  }

  private static @Nullable Long peakOf(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .map(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .findFirst()
          .orElse(null);
    } catch (IOException goneOrNoProc) {
      return null;
    }
  }
}
