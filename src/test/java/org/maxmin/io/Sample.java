package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One small file from the folder {@code samples}, with what reading it must give.
 *
 * <p>A sample opens with "=== a sentence". Lines that start with "@" follow its text: "@graph" as
 * {@link Reading#outcome} prints it, "@refused" or "@warned" with part of the message, "@file" with
 * a name, and "@with" with an option.
 */
record Sample(String title, List<String> lines) {
  private static final Path FOLDER = Path.of("src/test/resources/org/maxmin/io/samples");

  static List<Sample> all() {
    List<Sample> samples = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          if (line.startsWith("=== ")) {
            samples.add(
                new Sample(file.getFileName() + ": " + line.substring(4), new ArrayList<>()));
          } else {
            samples.get(samples.size() - 1).lines().add(line);
          }
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return samples;
  }

  static List<Sample> readable() {
    return all().stream().filter(sample -> !sample.notes("graph").isEmpty()).toList();
  }

  String text() {
    return lines.stream()
        .takeWhile(line -> !line.startsWith("@"))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  List<String> notes(String kind) {
    String mark = "@" + kind + " ";
    return lines.stream()
        .filter(l -> l.startsWith(mark))
        .map(l -> l.substring(mark.length()))
        .toList();
  }

  Reading read() {
    return read(text().getBytes(UTF_8));
  }

  /** Reads other bytes under this sample's name and options. */
  Reading read(byte[] bytes) {
    ReadOptions options = Reading.options(String.join(" ", notes("with")));
    return Reading.of(bytes, notes("file").stream().findFirst().orElse("file"), options);
  }

  @Override
  public String toString() {
    return title;
  }
}
