package org.maxmin.explore.census.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.census.Question;
import org.maxmin.explore.census.ShardedCensus;
import org.maxmin.explore.census.StreamCensus;
import org.maxmin.explore.census.Totals;
import org.maxmin.explore.internal.Shards;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.Flags;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.command.TimeOptions;
import org.maxmin.internal.text.TextReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves many graphs and tallies their values. */
@Command(
    name = "census",
    description = "Solve a stream of graphs; print the histogram and the extremal graphs.",
    footer = {
      "",
      "Examples:",
      "  nauty-genbg -q 5 5 | maxmin census",
      "  maxmin census --genbg \"-c -d3:3 -D3:3 9 9\" --below 4/5 --certificates proofs",
      "  maxmin census --genbg \"7 7\" --out run7",
      "  maxmin census --genbg \"-d2:2 8 8\" --shard 17/500 --out run8",
      "  maxmin census --merge run8"
    })
public final class CensusCommand extends Subcommand {
  private static final int MOST_FAULTS_SHOWN = 100;

  @Parameters(
      paramLabel = "GRAPH",
      description = "Graph files, or - for standard input (the default); with --merge, folders.")
  private List<String> sources = List.of();

  @Option(
      names = "--shard",
      paramLabel = "I/M",
      description = "Count only shard I of M, from 0 to M-1, as one task of a job array.")
  private @Nullable String shard;

  @Option(names = "--merge", description = "Add up the shards stored in the given folders.")
  private boolean merge;

  @Mixin private CensusOptions options;
  @Mixin private GraphInput input;
  @Mixin private TimeOptions limitOptions;
  @Spec private CommandSpec spec;

  @Override
  public int run(Terminal terminal) {
    long start = System.nanoTime();
    if (merge) {
      return options.print(merged(), start, terminal);
    }
    Limits limits = limitOptions.start(terminal);
    if (options.generates()) {
      return options.print(generated(limits, terminal), start, terminal);
    }
    return options.print(streamed(limits, terminal), start, terminal);
  }

  private ShardedCensus merged() {
    Flags.refuseAllBut(
        spec,
        "does not go with --merge, which only adds up",
        "--merge",
        "--json",
        "--table",
        "--certificates");
    if (sources.isEmpty()) {
      throw new BadInputException("--merge needs the folders that hold the shards");
    }
    options.prepare();
    return ShardedCensus.merge(sources.stream().map(Path::of).toList());
  }

  private ShardedCensus generated(Limits limits, Terminal terminal) {
    if (!sources.isEmpty() || input.anyGiven()) {
      throw new BadInputException(
          "--genbg makes the graphs, so no file or reading flag goes with it");
    }
    ShardedCensus census = shard == null ? options.allShards() : oneShard(shard);
    options.prepare();
    return StatusLine.during(
        terminal,
        () -> CensusOptions.progress(census),
        () -> {
          census.run(limits);
          return census;
        });
  }

  private ShardedCensus oneShard(String text) {
    Flags.refuse(spec, "does not go with --shard I/M, which has the number", "--shards");
    Shards.Task task = Shards.Task.parse(text);
    return options.oneShard(task.number(), task.of());
  }

  private CensusReport streamed(Limits limits, Terminal terminal) {
    Flags.refuse(spec, "needs --genbg, whose classes have shards", "--shard", "--shards", "--out");
    Question question = options.question();
    options.prepare();
    AtomicLong badLines = new AtomicLong();
    Consumer<BadInputException> faults =
        fault -> {
          if (badLines.incrementAndGet() <= MOST_FAULTS_SHOWN) {
            terminal.err().println("maxmin: " + TextReport.printable("" + fault.getMessage()));
          }
        };
    StreamCensus census = new StreamCensus(question, limits, faults);
    Totals totals =
        StatusLine.during(
            terminal,
            () -> census.done() + " graphs",
            () -> census.run(() -> read(census, faults, terminal)));
    if (census.complete() && totals.graphs() + badLines.get() == 0) {
      terminal.warn("the input holds no graph");
    }
    return CensusReport.ofStream(question, totals, census.complete(), badLines.get());
  }

  private void read(StreamCensus census, Consumer<BadInputException> faults, Terminal terminal) {
    for (String source : sources.isEmpty() ? List.of("-") : sources) {
      try {
        input.eachWhile(
            source,
            terminal,
            census::add,
            line -> input.plainSides() ? census.addPlain(line, input.buyers()) : census.add(line));
      } catch (BadInputException fault) {
        faults.accept(fault);
      }
    }
  }
}
