package org.maxmin.paper.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxmin.cli.Run;
import org.maxmin.internal.command.Terminal;
import org.maxmin.paper.FalseClaims;
import org.maxmin.paper.PaperClaim;
import org.maxmin.paper.PaperClaims;
import picocli.CommandLine;

class ReproduceCommandTest {
  @Test
  void everyClaimOfThePaperHolds() {
    Run run = Run.of("reproduce", "--json", "--threads", 1);
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.json()).hasToString("{\"format\":1,\"holds\":18,\"fails\":0,\"undecided\":0}");
    List<JsonNode> rows = run.jsonLines().subList(0, 18);
    assertThat(rows.subList(0, 9))
        .map(row -> row.get("computed").asText())
        .containsExactly("2/3", "2/3", "2/3", "5/7", "5/7", "5/7", "10/13", "10/13", "10/13");
    assertThat(rows)
        .filteredOn(row -> row.get("basis").asText().equals("illustration"))
        .map(row -> row.get("claim").asText())
        .containsExactly("random-hamiltonian", "random-trap");
  }

  @Test
  void aFalseClaimAmongTrueOnesExitsWithOne() {
    List<PaperClaim> claims = new ArrayList<>(FalseClaims.aboutTheFanoPlane());
    claims.add(PaperClaims.all().get(0));
    var command = CommandLine.populateCommand(new ReproduceCommand(claims), "--threads", "1");
    var text = new StringWriter();
    var out = new PrintWriter(text);
    int exit =
        command.run(new Terminal(InputStream.nullInputStream(), out, out, false, () -> false));
    assertThat(exit).isEqualTo(1);
    assertThat(text.toString())
        .containsPattern("ρ = 6/7 +exact +fails +5/7")
        .contains("1 hold, 3 fail, 0 undecided");
  }

  @Test
  void claimsCutOffByTheTimeLimitAreUndecided() {
    Run run = Run.of("reproduce", "fano", "upgrade", "--time-limit", 0);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("0 hold, 0 fail, 4 undecided");
  }

  @Test
  void anUnknownClaimIsRefusedWithTheKnownOnes() {
    Run run = Run.of("reproduce", "riemann");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("'riemann'", "linear-program");
  }
}
