package org.maxmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.testing.Programs;

/** Spark is slow to start, so one driver in local mode runs all its jobs in turn. */
class SparkTest {
  @TempDir Path folder;

  /** Each job runs only if the one before it returns, as YARN needs it to. The last never ends. */
  static final class Driver {
    private Driver() {}

    public static void main(String[] args) {
      SparkCensus.main(new String[] {"--genbg=5 5", "--shards=4", "--out", args[0]});
      SparkHunt.main(new String[] {"--size=5", "--below=2/3", "--shards=3", "--proof", args[0]});
      SparkCensus.main(new String[] {"--genbg=-d3:3 -D3:3 30 30", "--shards=1"});
    }
  }

  @Test
  @Timeout(300)
  void jobsStoreWhatOneMachineWouldAndLeaveNoChildBehind() throws Exception {
    Programs.require("nauty-genbg", "genbg");
    Run.of("census", "--genbg=5 5", "--shard=1/4", "--out", folder);
    Process driver = startDriver();
    try {
      Optional<ProcessHandle> genbg = Optional.empty();
      while (genbg.isEmpty() && !driver.waitFor(50, TimeUnit.MILLISECONDS)) {
        genbg = driver.children().filter(SparkTest::isTheEndlessOne).findAny();
      }
      assertThat(genbg).as(Files.readString(folder.resolve("log"))).isPresent();
      driver.destroy();
      driver.waitFor();
      while (isTheEndlessOne(genbg.get())) {
        Thread.sleep(50);
      }
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(Run.of("census", "--merge", folder, "--json").json().get("histogram"))
        .isEqualTo(Run.of("census", "--genbg=5 5", "--json").json().get("histogram"));
    assertThat(Run.of("verify", folder).out()).contains("3 cubes cover size 5");
  }

  /** A process that has ended has no command line, even before it is reaped. */
  private static boolean isTheEndlessOne(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("30 30");
  }

  private Process startDriver() throws IOException {
    List<String> words =
        Programs.maxmin(
            "-XX:TieredStopAtLevel=1",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
            "-Dspark.master=local[2]",
            "-Dspark.ui.enabled=false",
            "-Dspark.driver.host=127.0.0.1",
            "-Dspark.driver.bindAddress=127.0.0.1");
    words.set(words.size() - 1, Driver.class.getName());
    words.add(folder.toString());
    var builder = new ProcessBuilder(words).redirectErrorStream(true);
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    return builder.redirectOutput(folder.resolve("log").toFile()).start();
  }
}
