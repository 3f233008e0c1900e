package org.maxmin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.testing.Programs;

/** The module for NetworkX, and the examples on its page. */
class PythonTest {
  @TempDir static Path folder;

  private static List<String> python;
  private static List<String> examples;

  @BeforeAll
  static void prepare() throws IOException {
    String program = Programs.require("python3");
    assumeTrue(Programs.run(program, "-c", "import networkx").exit() == 0, "needs NetworkX");
    String java = quoted(Programs.maxmin("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    Path launcher =
        Files.writeString(folder.resolve("maxmin"), "#!/bin/sh\nexec " + java + " \"$@\"");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    python = List.of("env", "MAXMIN=" + launcher, "PYTHONPATH=src/examples", program, "-B");
    examples =
        Pattern.compile("(?s)```python\\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/python.md")))
            .results()
            .map(block -> block.group(1))
            .toList();
  }

  @Test
  void theModulePassesItsOwnTests() {
    Run run = Programs.run(python, "src/test/resources/org/maxmin/networkx_test.py");
    assertThat(run.err()).contains("Ran 3 tests").endsWith("OK\n");
  }

  @Test
  void thePageSolvesAsItsCommentsSay() {
    String script = examples.get(0) + examples.get(1);
    Run run = Programs.run(python, "-c", script);
    assertThat(run.out().lines())
        .as(run.err())
        .containsSubsequence(
            script
                .lines()
                .filter(line -> line.contains("  # "))
                .map(l -> l.split("# ")[1])
                .toList());
  }

  @Test
  void thePagesFunctionIsAHeuristic() throws IOException {
    Path script = Files.writeString(folder.resolve("mine.py"), examples.get(2));
    String command = quoted(python) + " " + quoted(List.of(script.toString()));
    Run regress = Run.of("regress", "--random", 5, "--size", 5, "--command", command, "--json");
    assertThat(regress.exit()).as(regress.out()).isZero();
    assertThat(regress.jsonLines()).hasSize(6);
  }

  private static String quoted(List<String> words) {
    return words.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
