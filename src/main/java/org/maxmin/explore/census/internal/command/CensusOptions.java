package org.maxmin.explore.census.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.census.Certificates;
import org.maxmin.explore.census.Job;
import org.maxmin.explore.census.Question;
import org.maxmin.explore.census.ShardedCensus;
import org.maxmin.explore.census.Totals;
import org.maxmin.explore.internal.Folders;
import org.maxmin.explore.internal.command.ClassOptions;
import org.maxmin.game.Fraction;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.TableOption;
import org.maxmin.internal.command.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that a census has on one machine and on Spark alike, and the printing of results. */
@SuppressWarnings("deprecation") // Certificates is for this class alone.
public final class CensusOptions {
  /** Few, because each shard repeats the first levels of genbg's search. */
  private static final int DEFAULT_SHARDS = 16;

  private static final int BAR_WIDTH = 20;

  @Mixin private ClassOptions among;

  @Option(
      names = "--below",
      paramLabel = "P/Q",
      description = "Solve only the graphs whose ρ is below P/Q; the others cost one decision.")
  private @Nullable String below;

  @Option(names = "--imperfect", description = "Include graphs without a perfect matching.")
  private boolean imperfect;

  @Option(
      names = "--check-paper",
      description = "Check the paper's guarantee on each graph of the class; exit 1 if it fails.")
  private boolean checkPaper;

  @Option(
      names = "--keep",
      paramLabel = "N",
      description = "Report up to N extremal graphs of each size (default: 3).")
  private int keep = 3;

  @Option(
      names = "--certificates",
      paramLabel = "DIR",
      description = "Write a certificate for each reported graph.")
  private @Nullable Path certificates;

  @Option(
      names = "--genbg",
      paramLabel = "ARGS",
      description = "Take the graphs from nauty's genbg with these arguments.")
  private @Nullable String genbg;

  @Option(
      names = "--shards",
      paramLabel = "M",
      description = "Cut genbg's class into M shards (default: " + DEFAULT_SHARDS + ").")
  private @Nullable Integer shards;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Store each finished shard here, and go on from those already stored.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Mixin private TableOption table;

  public Question question() {
    Fraction ratio = below == null ? null : Fraction.parse(below);
    return new Question(among.chosen(), ratio, imperfect, checkPaper, keep);
  }

  public boolean generates() {
    return genbg != null;
  }

  /** Refuses now what would fail after the run. */
  public void prepare() {
    table.requireNoJson(json);
    if (certificates != null) {
      Folders.prepare(certificates);
    }
  }

  public ShardedCensus allShards() {
    return stored(ShardedCensus.ofAll(job(shards == null ? DEFAULT_SHARDS : shards)));
  }

  public ShardedCensus oneShard(int shard, int count) {
    return stored(ShardedCensus.ofOne(job(count), shard));
  }

  private Job job(int count) {
    if (genbg == null) {
      throw new BadInputException("--genbg is needed: shards are parts of one of its classes");
    }
    return Job.of(genbg, count, question());
  }

  private ShardedCensus stored(ShardedCensus census) {
    if (out != null) {
      census.keepIn(out);
    }
    return census;
  }

  public static String progress(ShardedCensus census) {
    int filled = (int) ((long) BAR_WIDTH * census.finished() / census.wanted());
    String bar = "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "] ";
    String shardsDone = census.finished() + "/" + census.wanted() + " shards, ";
    return bar + shardsDone + census.graphsSoFar() + " graphs";
  }

  public int print(ShardedCensus census, long startNanos, Terminal terminal) {
    return print(CensusReport.of(census), startNanos, terminal);
  }

  /** Prints the report, and returns the exit code that it calls for. */
  public int print(CensusReport report, long startNanos, Terminal terminal) {
    Totals totals = report.totals();
    List<Path> proofs = List.of();
    if (certificates != null) {
      Limits untilCtrlC = Limits.none().withStop(terminal.interrupted());
      proofs = Certificates.write(totals.extremal(), certificates, untilCtrlC);
    }
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    if (totals.graphs() > 0 || report.badLines() == 0) {
      if (table.wanted()) {
        table.print(report.table(), terminal);
      } else {
        terminal.out().println(json ? report.json(proofs, seconds) : report.text(proofs));
      }
    }
    if (totals.paper().failed() > 0) {
      return Exit.CHECK_FAILED;
    }
    if (report.badLines() > 0) {
      return Exit.BAD_INPUT;
    }
    boolean proven = certificates == null || proofs.size() == totals.extremal().size();
    return report.complete() && proven ? Exit.DONE : Exit.STOPPED;
  }
}
