package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.graph.BadInputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theEarlierFileStaysUntilTheNewOneIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("result"), "earlier");
    AtomicFile.write(
        file,
        out -> {
          out.write("ρ = 5/7");
          out.flush();
          assertThat(file).hasContent("earlier");
        });
    assertThat(Files.readString(file)).isEqualTo("ρ = 5/7");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileAndNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("result"), "earlier");
    AtomicFile.Content fullDisk =
        out -> {
          out.write("half".repeat(100_000));
          throw new IOException("No space left on device");
        };
    AtomicFile.Content bug =
        out -> {
          throw new IllegalStateException("bug");
        };
    assertThatThrownBy(() -> AtomicFile.write(file, fullDisk))
        .isInstanceOf(BadInputException.class)
        .hasMessage(file + ": cannot write: No space left on device");
    assertThatThrownBy(() -> AtomicFile.write(file, bug)).isInstanceOf(IllegalStateException.class);
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result");
  }

  @Test
  void aNameEndingInGzIsCompressed() throws IOException {
    Path file = folder.resolve("result.gz");
    AtomicFile.write(file, out -> out.write("ρ"));
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("ρ");
    }
  }

  @Test
  void aSymbolicLinkIsWrittenThrough() throws IOException {
    Path target = Files.writeString(folder.resolve("target"), "earlier");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    AtomicFile.write(link, out -> out.write("later"));
    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("later");
  }

  @Test
  void theEarlyCheckRefusesFoldersAndMissingFoldersAndLeavesNothingBehind() {
    assertThatThrownBy(() -> AtomicFile.requireWritable(folder)).hasMessageEndingWith("a folder");
    assertThatThrownBy(() -> AtomicFile.requireWritable(folder.resolve("none/result")))
        .hasMessageEndingWith("no such file or folder");
    AtomicFile.requireWritable(folder.resolve("result"));
    assertThat(folder).isEmptyDirectory();
  }
}
