package org.maxmin.heuristic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Program;
import org.maxmin.internal.run.Threads;

/**
 * A running program that answers each line with a line. Each of its streams has a thread of its
 * own, so a program that stops reading, or floods an output, never blocks the caller.
 */
final class Conversation {
  private static final int LONGEST_ANSWER = 1 << 26;
  private static final long POLL_MILLIS = 20;
  private static final Duration TIME_TO_EXIT = Duration.ofSeconds(2);

  /** Python would hold back its answers on a pipe, and read in the locale's encoding. */
  private static final Map<String, String> ENVIRONMENT =
      Map.of("PYTHONUNBUFFERED", "1", "PYTHONIOENCODING", "utf-8");

  /** What a JVM prints on standard output of its own accord, as in {@code [0.002s][warning]}. */
  private static final Pattern JVM_NOTICE = Pattern.compile("\\[\\d+[.,]\\d+s]\\[");

  /** No line that is passed on is blank, so this can mark the end of a stream. */
  private static final String END = "";

  private final Program program;
  private final String mark;
  private final BlockingQueue<String> questions = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> answers = new ArrayBlockingQueue<>(2);
  private final Thread answerReader;
  private long asked;

  /** Only what follows the mark on a line is an answer; with an empty mark, every line is one. */
  Conversation(List<String> command, String mark) throws IOException {
    this.mark = mark;
    program = Program.open(command, ENVIRONMENT);
    Threads.detach(this::writeQuestions);
    answerReader = Threads.detach(this::readAnswers);
  }

  /** The answer, or nothing if the program closes its output first. */
  Optional<String> ask(String line, Limits limits, Duration patience) throws InterruptedException {
    String early = answers.peek();
    if (asked > 0 && early != null && !early.equals(END)) {
      throw new HeuristicFailedException("wrote more lines than it was given graphs");
    }
    asked++;
    questions.add(line);
    for (Limits inTime = limits.withTimeLimit(patience); !inTime.reached(); ) {
      String answer = answers.poll(POLL_MILLIS, MILLISECONDS);
      if (answer != null) {
        return answer.equals(END) ? Optional.empty() : Optional.of(answer);
      }
      program.noteChildren();
    }
    // One that answers a single graph may still have been on its way out.
    if (asked == 2
        && !limits.reached()
        && exit().orElse(1) == 0
        && END.equals(answers.poll(TIME_TO_EXIT.toMillis(), MILLISECONDS))) {
      return Optional.empty();
    }
    String seconds =
        BigDecimal.valueOf(patience.toMillis(), 3).stripTrailingZeros().toPlainString();
    throw new HeuristicFailedException(
        "gave no answer within " + seconds + " s; each line needs its own answer, flushed",
        HeuristicFailedException.Kind.LATE);
  }

  /** Closes the program's input, and waits a moment for its exit code. */
  OptionalInt exit() throws InterruptedException {
    program.noteChildren();
    questions.add(END);
    return program.exit(Limits.none().withTimeLimit(TIME_TO_EXIT));
  }

  List<String> complaints() throws InterruptedException {
    return program.lastComplaints();
  }

  /** Lets the program finish if asked to, then ends it and its children. */
  void end(boolean gently) {
    try {
      if (gently) {
        exit();
      }
    } catch (InterruptedException hurry) {
      Thread.currentThread().interrupt();
    }
    questions.add(END);
    program.close();
    answerReader.interrupt();
  }

  private void writeQuestions() {
    try (var out = program.input()) {
      for (String line = questions.take(); !line.equals(END); line = questions.take()) {
        out.write((line + "\n").getBytes(UTF_8));
        out.flush();
      }
    } catch (IOException | InterruptedException gone) {
      // Whoever waits for the answer learns of it from the program's output.
      Thread.currentThread().interrupt();
    }
  }

  private void readAnswers() {
    Reader in = new BufferedReader(new InputStreamReader(program.output(), UTF_8));
    try (in) {
      for (String line; (line = nextLine(in)) != null; ) {
        int start = line.indexOf(mark);
        if (start >= 0 && !(start == 0 && JVM_NOTICE.matcher(line).lookingAt())) {
          answers.put(line.substring(start + mark.length()));
        }
      }
      answers.put(END);
    } catch (IOException broken) {
      answers.offer(END);
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  /** The next line that is not blank, cut to a length that memory can bear. */
  private static @Nullable String nextLine(Reader in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0 && (c != '\n' || line.isEmpty()); c = in.read()) {
      if (line.length() < LONGEST_ANSWER && !(line.isEmpty() && Character.isWhitespace(c))) {
        line.append((char) c);
      }
    }
    return line.isEmpty() ? null : line.toString().strip();
  }
}
