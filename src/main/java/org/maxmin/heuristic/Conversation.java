package org.maxmin.heuristic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;

/**
 * A running program that answers each line with a line. Each of its streams has a thread of its
 * own, so a program that stops reading, or floods an output, never blocks the caller.
 */
final class Conversation {
  private static final int LONGEST_ANSWER = 1 << 26;
  private static final int LONGEST_COMPLAINT = 300;
  private static final long POLL_MILLIS = 20;
  private static final long EXIT_MILLIS = 300;

  /** No line that is passed on is blank, so this can mark the end of a stream. */
  private static final String END = "";

  private final Process process;
  private final BlockingQueue<String> questions = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> answers = new ArrayBlockingQueue<>(2);
  private final Thread answerReader;
  private final Thread complaintReader;
  private volatile String lastComplaint = "";
  private boolean asked;

  @FunctionalInterface
  private interface Pump {
    void run() throws IOException, InterruptedException;
  }

  Conversation(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    // Python would hold back its answers on a pipe, and read in the locale's encoding.
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    builder.environment().putIfAbsent("PYTHONIOENCODING", "utf-8");
    process = builder.start();
    start(this::writeQuestions);
    answerReader = start(this::readAnswers);
    complaintReader = start(this::readComplaints);
  }

  /** The answer, or nothing if the program closes its output first. */
  Optional<String> ask(String line, Limits limits, String ifLate) throws InterruptedException {
    String early = answers.peek();
    if (asked && early != null && !early.equals(END)) {
      throw new HeuristicFailedException("wrote more lines than it was given graphs");
    }
    asked = true;
    questions.add(line);
    while (!limits.reached()) {
      String answer = answers.poll(POLL_MILLIS, MILLISECONDS);
      if (answer != null) {
        return answer.equals(END) ? Optional.empty() : Optional.of(answer);
      }
    }
    throw new HeuristicFailedException(ifLate, true);
  }

  boolean endedWell() throws InterruptedException {
    return process.waitFor(EXIT_MILLIS, MILLISECONDS) && process.exitValue() == 0;
  }

  /** How the program ended, with the last line of its standard error. */
  String ending() throws InterruptedException {
    boolean ended = process.waitFor(EXIT_MILLIS, MILLISECONDS);
    complaintReader.join(EXIT_MILLIS);
    return (ended ? "exited with code " + process.exitValue() : "closed its output")
        + " before it answered"
        + (lastComplaint.isEmpty() ? "" : ": " + lastComplaint);
  }

  /** Closes the program's input, lets it finish if asked to, then ends it and its children. */
  void end(boolean gently) {
    List<ProcessHandle> children = process.descendants().toList();
    questions.add(END);
    try {
      process.waitFor(gently ? EXIT_MILLIS : 0, MILLISECONDS);
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    answerReader.interrupt();
  }

  private void writeQuestions() throws IOException, InterruptedException {
    try (var out = process.getOutputStream()) {
      for (String line = questions.take(); !line.equals(END); line = questions.take()) {
        out.write((line + "\n").getBytes(UTF_8));
        out.flush();
      }
    }
  }

  private void readAnswers() throws InterruptedException {
    try (Reader in = reader(process.getInputStream())) {
      for (String line; (line = nextLine(in, LONGEST_ANSWER)) != null; ) {
        answers.put(line);
      }
    } catch (IOException broken) {
      lastComplaint = broken.toString();
    }
    answers.put(END);
  }

  private void readComplaints() throws IOException {
    try (Reader in = reader(process.getErrorStream())) {
      for (String line; (line = nextLine(in, LONGEST_COMPLAINT)) != null; ) {
        lastComplaint = line;
      }
    }
  }

  private static Reader reader(InputStream stream) {
    return new BufferedReader(new InputStreamReader(stream, UTF_8));
  }

  /** The next line that is not blank, cut to a length that memory can bear. */
  private static @Nullable String nextLine(Reader in, int longest) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0 && (c != '\n' || line.isEmpty()); c = in.read()) {
      if (line.length() < longest && !(line.isEmpty() && Character.isWhitespace(c))) {
        line.append((char) c);
      }
    }
    return line.isEmpty() ? null : line.toString().strip();
  }

  private static Thread start(Pump pump) {
    Thread thread =
        new Thread(
            () -> {
              try {
                pump.run();
              } catch (IOException | InterruptedException over) {
                // The program is gone; whoever waits for its answer learns so from its output.
                Thread.currentThread().interrupt();
              }
            },
            "heuristic");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
