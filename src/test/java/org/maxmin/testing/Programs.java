package org.maxmin.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.maxmin.cli.Run;

/** Outside programs that tests compare with, and maxmin itself as a process. */
public final class Programs {
  private Programs() {}

  /** The first of these programs on the PATH. Without one, the test is skipped with a message. */
  public static String require(String... names) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    if (found.isEmpty()) {
      System.err.println("Skipping a test: " + names[0] + " is not installed");
    }
    assumeTrue(found.isPresent(), names[0] + " is not installed");
    return found.orElseThrow().toString();
  }

  /** The words that start maxmin in a new JVM with these options. */
  public static List<String> maxmin(String... jvmOptions) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of(jvmOptions));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), "org.maxmin.cli.Main"));
    return words;
  }

  /** One that has ended and that nobody has reaped yet is still listed, but without a command. */
  public static void assertEnded(long pid) throws InterruptedException {
    Supplier<Optional<String>> command =
        () -> ProcessHandle.of(pid).flatMap(p -> p.info().command());
    for (int wait = 0; wait < 200 && command.get().isPresent(); wait++) {
      Thread.sleep(50);
    }
    assertThat(command.get()).isEmpty();
  }

  /** Runs a program to its end. An argument that is a list stands for its elements. */
  public static Run run(Object... command) {
    List<String> words = new ArrayList<>();
    for (Object word : command) {
      (word instanceof List<?> list ? list : List.of(word)).forEach(w -> words.add(w.toString()));
    }
    try {
      Path err = Files.createTempFile("maxmin-test", ".err");
      Process process = new ProcessBuilder(words).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      Run run = new Run(process.waitFor(), out, new String(Files.readAllBytes(err), UTF_8));
      Files.delete(err);
      return run;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException failure) {
      throw new AssertionError(failure);
    }
  }
}
