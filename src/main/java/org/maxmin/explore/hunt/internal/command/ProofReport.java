package org.maxmin.explore.hunt.internal.command;

import static org.maxmin.explore.census.internal.command.CensusReport.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.maxmin.explore.hunt.Goal;
import org.maxmin.explore.hunt.internal.proof.HuntClaim;
import org.maxmin.explore.hunt.internal.proof.ProofChecker;
import org.maxmin.explore.hunt.internal.proof.ProofFolder;
import org.maxmin.game.Limits;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.JsonLine;

/** What a hunt's proof shows once it is checked, and what that rests on. */
public final class ProofReport {
  private final ProofChecker proof;

  private ProofReport(ProofChecker proof) {
    this.proof = proof;
  }

  /** Checks the folder on all cores. */
  public static ProofReport verify(Path folder, Terminal terminal) {
    ProofChecker proof = new ProofChecker(new ProofFolder(folder));
    return StatusLine.during(
        terminal,
        () -> proof.checked() + " of " + proof.cases().size() + " cases checked",
        () -> {
          proof.check(Limits.none().withThreads(Runtime.getRuntime().availableProcessors()));
          return new ProofReport(proof);
        });
  }

  public String text() {
    List<String> lines = new ArrayList<>(List.of(row("verified", proof.claim().toString())));
    addRows(lines, "checked", checked());
    addRows(lines, "not checked", argued());
    lines.add(row("", "These rest on the written argument in docs/hunt-proofs.md."));
    return String.join(System.lineSeparator(), lines);
  }

  private static void addRows(List<String> lines, String name, List<String> values) {
    for (int i = 0; i < values.size(); i++) {
      lines.add(row(i == 0 ? name : "", values.get(i)));
    }
  }

  public JsonLine json(double seconds) {
    HuntClaim claim = proof.claim();
    return JsonLine.versioned()
        .put("valid", true)
        .put("status", "none")
        .put("claim", claim)
        .put("size", claim.size())
        .put("loss", claim.loss())
        .put("below", claim.below())
        .put("class", claim.among().conditions())
        .put("cases", proof.cases().size())
        .put("steps", proof.steps())
        .put("checked", checked())
        .put("notChecked", argued())
        .seconds(seconds);
  }

  private List<String> checked() {
    List<String> facts = new ArrayList<>();
    List<Goal> goals = proof.claim().goals();
    if (goals.size() > 1) {
      facts.add(
          "sizes " + goals.get(0).size() + " to " + proof.claim().size() + " cover the claim");
    }
    proof.cases().stream()
        .filter(part -> part.of() > 1 && part.number() == 0)
        .forEach(part -> facts.add(part.of() + " cubes cover size " + part.target().size()));
    facts.add("each formula (" + proof.cases().size() + ") is what its goal and its orders give");
    facts.add("each is refuted: all " + proof.steps() + " steps follow");
    return facts;
  }

  private List<String> argued() {
    List<String> facts = new ArrayList<>();
    facts.add("the clauses say what it means to force a loss");
    facts.add("every graph can be numbered as they ask");
    Goal goal = proof.claim().goals().get(0);
    if (proof.claim().below() != null) {
      facts.add("a smallest graph below the ratio is elementary");
    }
    if (goal.smallerReach() != null) {
      facts.add("it loses at the end of every order, and its small sets of items have many buyers");
    }
    return facts;
  }
}
