package org.maxmin.benchmark.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Program;

/**
 * What a program took, in time and memory.
 *
 * @param out its lines of JSON, without the notices that a JVM may print between them
 * @param peakBytes the most resident memory seen; null where the system has no {@code /proc}
 */
record WatchedProcess(int exit, String out, String err, double seconds, @Nullable Long peakBytes) {
  static WatchedProcess run(List<String> command, Limits limits) {
    var out = new StringBuilder();
    var peak = new AtomicLong();
    long start = System.nanoTime();
    Program.Ending ending =
        Program.run(
            command,
            limits,
            line -> out.append(line.startsWith("{") ? line : ""),
            process -> peak.accumulateAndGet(peakOf(process), Math::max));
    double seconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0;
    Long seen = peak.get() == 0 ? null : peak.get();
    return new WatchedProcess(ending.exit(), out.toString(), ending.complaint(), seconds, seen);
  }

  private static long peakOf(ProcessHandle process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) << 10)
          .sum();
    } catch (IOException goneOrNoProc) {
      return 0;
    }
  }
}
