package org.maxmin.explore.census;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.internal.run.Program;
import org.maxmin.internal.run.Stopped;
import org.maxmin.io.Graph6;

/** nauty's generator of bipartite graphs, asked for one class. Its first side is the buyers. */
final class Genbg {
  /** Beyond these, nauty has a second program. */
  private static final int MOST_BUYERS = 24;

  private static final int MOST_VERTICES = 32;

  private final List<String> words;
  private final int buyers;
  private final String program;

  Genbg(String arguments) {
    words = List.of(arguments.strip().split("\\s+", -1));
    List<String> numbers = words.stream().filter(word -> !word.startsWith("-")).toList();
    String fault = "--genbg \"" + arguments + "\": ";
    if (!String.join(" ", numbers).matches("[1-9]\\d? [1-9]\\d?( \\d+(:\\d+)?)?")) {
      throw new BadInputException(
          fault
              + "expected genbg's options, the sizes of both sides, and at most a range of edges,"
              + " as in \"-c 7 7 14:21\"; for res/mod use --shard");
    }
    if (words.stream().anyMatch(word -> word.matches("-(|-.*|help|.*[ua].*)"))) {
      throw new BadInputException(fault + "with these options genbg writes no graph6");
    }
    buyers = Integer.parseInt(numbers.get(0));
    int vertices = buyers + Integer.parseInt(numbers.get(1));
    program = buyers > MOST_BUYERS || vertices > MOST_VERTICES ? "genbgL" : "genbg";
  }

  /** The arguments with single spaces between them. */
  String arguments() {
    return String.join(" ", words);
  }

  /** What the installed program says its version is. */
  String version() {
    List<String> lines = new ArrayList<>();
    Program.run(List.of(installed(), "--version"), Limits.none(), lines::add);
    return lines.isEmpty() ? "unknown" : lines.get(0).strip();
  }

  /** Hands over every graph of one shard, or throws {@link Stopped} at a limit. */
  void generate(int shard, int shards, Limits limits, Consumer<BitGraph> graphs) {
    List<String> command = new ArrayList<>(List.of(installed(), "-q"));
    command.addAll(words);
    command.add(shard + "/" + shards);
    AtomicBoolean garbled = new AtomicBoolean();
    Program.Ending ending =
        Program.run(
            command,
            limits.withStop(garbled::get),
            line -> {
              try {
                graphs.accept(decode(line));
              } catch (BadInputException cutShort) {
                // How the program ended says more than its last, broken line.
                garbled.set(true);
              }
            });
    Stopped.ifReached(limits);
    if (ending.exit() != 0 || garbled.get()) {
      throw new BadInputException(program + " " + arguments() + " failed; " + ending);
    }
  }

  private BitGraph decode(String line) {
    BitGraph plain = PlainGraph6.decode(line, buyers);
    return plain != null ? plain : BitGraph.of(Graph6.decode(line, buyers));
  }

  private String installed() {
    return Program.onPath("nauty-" + program)
        .or(() -> Program.onPath(program))
        .orElseThrow(
            () ->
                new BadInputException(
                    "--genbg needs nauty's "
                        + program
                        + " on the PATH; on Debian: apt install nauty"))
        .toString();
  }
}
