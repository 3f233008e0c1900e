package org.maxmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmin.testing.Programs;

/** The shell script, with stand-ins for Java and Maven, on a system that cannot make links. */
class LauncherTest {
  @TempDir Path root;

  @BeforeEach
  void layOut() throws IOException {
    Files.createDirectories(root.resolve("src/main"));
    Files.createDirectories(root.resolve("bin"));
    Files.createFile(root.resolve("pom.xml"));
    Files.copy(Path.of("maxmin"), root.resolve("maxmin"));
    standIn("ln", "exit 1");
    standIn("java", "echo \"$@\"");
    standIn(
        "mvn", "echo >>builds; mkdir target/launcher/build; : >target/launcher/build/maxmin.jar");
  }

  @Test
  void bothEndsOfAPipelineShareOneBuild() {
    assertThat(shell("sh maxmin generate | sh maxmin solve").out()).endsWith("maxmin.jar solve\n");
    assertThat(root.resolve("builds")).hasContent("\n");
    assertThat(root.resolve("target/launcher/lock")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh -c 'echo $$'", "true"})
  void aLockThatNobodyHoldsIsTakenOver(String owner) {
    Run run = shell("mkdir -p target/launcher; " + owner + " >target/launcher/lock; sh maxmin");
    assertThat(run.exit()).as(run.err()).isZero();
  }

  @Test
  void aCollectorThatTheUserChoseIsTheOnlyOne() {
    assertThat(shell("sh maxmin").out()).contains("UseParallelGC");
    for (String name :
        List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      assertThat(shell(name + "=-XX:+UseG1GC sh maxmin").out())
          .contains("maxmin.jar")
          .doesNotContain("UseParallelGC");
    }
  }

  @Test
  void gitLeavesItsLineEndsAlone() throws IOException {
    Programs.require("git");
    Files.copy(Path.of(".gitattributes"), root.resolve(".gitattributes"));
    Run run =
        shell(
            "unset GIT_DIR GIT_INDEX_FILE; git init -q . && git add maxmin .gitattributes && rm maxmin"
                + " && git -c core.autocrlf=true checkout -q maxmin && sh maxmin");
    assertThat(run.exit()).as(run.err()).isZero();
  }

  private void standIn(String name, String script) throws IOException {
    Path file = Files.writeString(root.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Run shell(String script) {
    String setUp =
        "cd \"$0\"; PATH=$0/bin:$PATH;"
            + " unset JAVA_HOME JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS; ";
    return Programs.run("sh", "-c", setUp + script, root);
  }
}
