package org.maxmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine;

/** The process: standard streams in UTF-8 whatever the locale, Ctrl-C, and the exit code. */
public final class Main {
  /** How long Ctrl-C waits for a command that has not looked at it, as one reading input. */
  private static final long NOTICE_MILLIS = 1_000;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean interrupted;
  private volatile boolean noticed;
  private volatile @Nullable IOException outputFailure;

  private Main() {}

  public static void main(String[] args) {
    System.exit(new Main().run(terminal -> Commands.run(terminal, args)));
  }

  /**
   * The same process around one command that has a main class of its own. On success it returns,
   * since YARN takes any call of {@code System.exit} by a driver for a failure.
   */
  static void runAlone(Subcommand command, String[] args) {
    int code =
        new Main().run(terminal -> Commands.run(() -> new CommandLine(command), terminal, args));
    if (code != Exit.DONE) {
      System.exit(code);
    }
  }

  private int run(ToIntFunction<Terminal> program) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::letCommandFinish, "interrupt"));
    PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
    // Java 17 cannot tell whether standard error is a terminal, so the launcher says so.
    boolean interactive = Boolean.getBoolean("maxmin.terminal") || hasConsole();
    try {
      int code =
          program.applyAsInt(
              new Terminal(System.in, writer(new Results()), err, interactive, this::mustStop));
      IOException failure = outputFailure;
      if (failure == null) {
        return code;
      }
      err.println("maxmin: cannot write to standard output: " + failure.getMessage());
      return Exit.BAD_INPUT;
    } finally {
      finished.countDown();
    }
  }

  /** Java 22 to 24 offer a console even on a pipe, so there it says nothing. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
  }

  private boolean mustStop() {
    if (interrupted) {
      noticed = true;
      return true;
    }
    return outputFailure != null;
  }

  /** The JVM ends when this hook does, so it waits while the command saves and prints its work. */
  private void letCommandFinish() {
    interrupted = true;
    try {
      if (!finished.await(NOTICE_MILLIS, TimeUnit.MILLISECONDS) && noticed) {
        finished.await();
      }
    } catch (InterruptedException again) {
      Thread.currentThread().interrupt();
    }
  }

  /** Standard output, remembering the failure that a PrintWriter would swallow. */
  private final class Results extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException failure) {
        outputFailure = failure;
      }
    }
  }
}
