package org.maxmin.benchmark.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.testing.Programs;

class BenchmarkCommandTest {
  @Test
  void everyMethodGetsARowAndAPoint(@TempDir Path folder) throws Exception {
    Programs.require("depqbf");
    Path svg = folder.resolve("plot.svg");
    List<JsonNode> rows =
        Run.of("benchmark", "instances/hexagon.mtx", "--json", "--svg", svg).jsonLines();
    assertThat(rows)
        .extracting(row -> row.get("method").asText() + " " + row.get("result").asText())
        .containsExactly("search 2", "cpsat 2", "sat4j 2", "one-cut 2", "depqbf 2");
    assertThat(rows.get(0).get("certificateBytes").asLong()).isPositive();
    var plot = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(plot.getElementsByTagName("polyline").getLength()).isEqualTo(5);
  }

  @Test
  void bashCompletesACommandAndAFlag(@TempDir Path folder) throws Exception {
    Path script = folder.resolve("completion");
    Files.writeString(script, Run.of("completion").out());
    String ask =
        "source \"$0\"; COMP_WORDS=(\"$@\"); COMP_LINE=\"$*\"; COMP_CWORD=$(($# - 1));"
            + " _complete_maxmin; echo \"${COMPREPLY[@]}\"";
    String bash = Programs.require("bash");
    assertThat(Programs.run(bash, "-c", ask, script, "maxmin", "sol").out()).isEqualTo("solve\n");
    assertThat(Programs.run(bash, "-c", ask, script, "maxmin", "solve", "--cer").out())
        .isEqualTo("--certificate --certificate-format\n");
  }
}
