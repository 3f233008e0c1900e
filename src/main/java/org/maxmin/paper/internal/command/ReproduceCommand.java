package org.maxmin.paper.internal.command;

import static java.util.Collections.frequency;

import java.util.ArrayList;
import java.util.List;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.LimitOptions;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.paper.Finding;
import org.maxmin.paper.Finding.Verdict;
import org.maxmin.paper.PaperClaim;
import org.maxmin.paper.PaperClaims;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Recomputes the paper's claims. */
@Command(
    name = "reproduce",
    description = "Recompute the paper's claims, and print claimed beside computed.",
    footer = {
      "",
      "Exits 1 if a claim fails, and 3 if a limit leaves one undecided.",
      "",
      "Examples:",
      "  maxmin reproduce",
      "  maxmin reproduce fano linear-program --json"
    })
public final class ReproduceCommand extends Subcommand {
  private static final String BASES =
      """
      exact         the computation decides the claim
      cases         a claim about all sizes, decided exactly for some graphs
      illustration  sampled orders beside a claim about a mean or a limit; no proof""";

  @Parameters(
      paramLabel = "CLAIM",
      description = "Check only the claims whose names start like this (default: all).")
  private List<String> prefixes = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object for each claim, then the counts.")
  private boolean json;

  @Mixin private LimitOptions limitOptions;

  private final List<PaperClaim> known;

  public ReproduceCommand() {
    this(PaperClaims.all());
  }

  public ReproduceCommand(List<PaperClaim> known) {
    this.known = known;
  }

  @Override
  public int run(Terminal terminal) {
    List<PaperClaim> claims = chosen();
    Limits limits = limitOptions.start(terminal);
    PaperClaimTable table = new PaperClaimTable(claims);
    if (!json) {
      terminal.out().println(table.heading());
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (PaperClaim claim : claims) {
      long start = System.nanoTime();
      Finding finding = StatusLine.during(terminal, claim::id, () -> claim.check(limits));

      JsonLine line =
          PaperClaimTable.json(claim, finding).seconds((System.nanoTime() - start) / 1e9);
      terminal.out().println(json ? line : table.row(claim, finding));
      verdicts.add(finding.verdict());
    }
    return summarise(verdicts, terminal);
  }

  private List<PaperClaim> chosen() {
    List<String> names = known.stream().map(PaperClaim::id).toList();
    for (String prefix : prefixes) {
      if (names.stream().noneMatch(name -> name.startsWith(prefix))) {
        throw new BadInputException(
            "no claim starts with '" + prefix + "'; there are " + String.join(", ", names));
      }
    }
    return known.stream()
        .filter(claim -> prefixes.isEmpty() || prefixes.stream().anyMatch(claim.id()::startsWith))
        .toList();
  }

  private int summarise(List<Verdict> verdicts, Terminal terminal) {
    int holds = frequency(verdicts, Verdict.HOLDS);
    int fails = frequency(verdicts, Verdict.FAILS);
    int undecided = frequency(verdicts, Verdict.UNDECIDED);
    if (json) {
      JsonLine counts = JsonLine.versioned().put("holds", holds).put("fails", fails);
      terminal.out().println(counts.put("undecided", undecided));
    } else {
      terminal.out().println("\n" + BASES + "\n");
      terminal.out().println(holds + " hold, " + fails + " fail, " + undecided + " undecided");
    }
    if (fails > 0) {
      return Exit.CHECK_FAILED;
    }
    return undecided > 0 ? Exit.STOPPED : Exit.DONE;
  }
}
