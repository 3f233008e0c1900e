package org.maxmin.internal.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.testing.Programs;

@DisabledOnOs(OS.WINDOWS)
class NativeLibraryTest {
  @TempDir Path folder;

  @Test
  void unpacksIntoTheCacheAndMendsACopyThatIsCutShort() throws IOException {
    Path noTemp = folder.resolve("missing");
    assertThat(solve(folder, noTemp).exit()).isZero();
    Path library =
        files().stream().filter(f -> f.toString().contains("jni")).findAny().orElseThrow();
    long size = Files.size(library);
    Files.writeString(library, "cut short");
    assertThat(solve(folder, noTemp).exit()).isZero();
    assertThat(library).hasSize(size);
  }

  @Test
  void passesOverACacheThatOthersCanWriteToAndLeavesNothingBehind() throws IOException {
    Path shared = Files.createDirectory(folder.resolve("maxmin"));
    Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rwxrwxrwx"));
    assertThat(solve(folder, folder).exit()).isZero();
    assertThat(files()).isEmpty();
  }

  @Test
  void explainsItselfWhenNeitherFolderIsUsable() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    Run run = solve(file, file);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("cannot load CP-SAT's native library", "cache folder", "temp folder")
        .doesNotContain("\tat ");
  }

  private static Run solve(Path cache, Path temp) {
    return Programs.run(
        List.of("env", "XDG_CACHE_HOME=" + cache),
        Programs.maxmin("-Djava.io.tmpdir=" + temp, "-XX:TieredStopAtLevel=1"),
        List.of("solve", "instances/hexagon.mtx", "--engine", "cpsat"));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
