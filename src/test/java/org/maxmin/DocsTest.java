package org.maxmin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.maxmin.cli.Run;
import org.maxmin.testing.Programs;

/** The docs say what the program does: their commands run, and their links lead somewhere. */
class DocsTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ ((?:.*\\\\\\n)*.*)\\n((?:(?!\\$ ).*\\n)*)");
  private static final Pattern EXIT = Pattern.compile("# exit (\\d+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatThePageShows(Path page) throws IOException {
    layOutCheckout();
    for (String block : fenced(page, "console")) {
      List<MatchResult> commands = COMMAND.matcher(block).results().toList();
      assertThat(commands).as(block).isNotEmpty();
      for (MatchResult command : commands) {
        String line = command.group(1);
        if (line.contains("genbg")) {
          Programs.require("nauty-genbg", "genbg");
        }
        if (line.contains("python3")) {
          Programs.require("python3");
        }
        Run run = Programs.run("sh", "-c", "cd \"$0\" && exec 2>&1 && " + line, folder);
        Matcher exit = EXIT.matcher(line);
        assertThat(run.exit())
            .as("%s%n%s", line, run.out())
            .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
        assertThat(withoutTimes(run.out())).as(line).matches(asPattern(command.group(2)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFilesAndHeadings(Path page) throws IOException {
    String prose = Files.readString(page).replaceAll("(?s)```.*?```", "");
    for (MatchResult link : LINK.matcher(prose).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(line -> line.toLowerCase().replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theJavaExampleOfTheReadmeCompilesAndRuns() throws IOException {
    Path source = folder.resolve("Example.java");
    Files.writeString(source, fenced(Path.of("README.md"), "java").get(0));
    List<String> java = Programs.maxmin();
    Run run = Programs.run(java.subList(0, java.size() - 1), source);
    assertThat(run.out()).as(run.err()).startsWith("5/7 with the order [v");
  }

  @Test
  void theExampleCertificateVerifies() throws IOException {
    String example = fenced(Path.of("docs/certificates.md"), "text").get(0);
    assertThat(Run.withInput(example, "verify", "-").out()).contains("ρ = 2/3");
  }

  /** A folder that looks like the checkout, with a launcher that runs the classes under test. */
  private void layOutCheckout() throws IOException {
    for (String name : List.of("instances", "src/examples")) {
      try (Stream<Path> files = Files.walk(Path.of(name))) {
        for (Path file : files.toList()) {
          Files.createDirectories(folder.resolve(file).getParent());
          Files.copy(file, folder.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    String java =
        Programs.maxmin("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC").stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher = folder.resolve("maxmin");
    Files.writeString(launcher, "#!/bin/sh\nLC_ALL=C.UTF-8 exec " + java + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
  }

  private static List<String> fenced(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Three dots stand for anything: alone on a line, for any number of lines. */
  private static Pattern asPattern(String shown) {
    String quoted = Pattern.quote(withoutTimes(shown));
    return Pattern.compile(quoted.replaceAll("\\.\\.\\.\\n?", "\\\\E.*\\\\Q"), Pattern.DOTALL);
  }

  private static String withoutTimes(String text) {
    return text.replaceAll("(?m)^\\d+ s: .*\\n", "")
        .replaceAll("[\\d.]*\\d s\\b|\"seconds\":[\\d.E-]+", "TIME");
  }
}
