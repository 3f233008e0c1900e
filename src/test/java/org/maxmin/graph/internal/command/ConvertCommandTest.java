package org.maxmin.graph.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.internal.command.Exit;
import org.maxmin.testing.Programs;

class ConvertCommandTest {
  private static final String CAFE = "ann: tea cake\nbob: tea\n";

  @TempDir Path folder;

  private static void assertRefused(Run run, String cause) {
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void theGraphGoesToStandardOutputAndItsSizeToStandardError() {
    Run run = Run.withInput(CAFE, "convert", "-", "--to", "edges");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).isEqualTo("buyer,item\nann,tea\nann,cake\nbob,tea\n");
    assertThat(run.err()).isEqualToIgnoringNewLines("read 2 buyers, 2 items, 3 edges");
  }

  @Test
  void theOutputNameChoosesTheFormatOrElseTheFlagIsAskedFor() throws IOException {
    assertThat(Run.withInput(CAFE, "convert", "-", "-o", folder.resolve("a.s6.gz")).exit())
        .isZero();
    try (var in = new GZIPInputStream(Files.newInputStream(folder.resolve("a.s6.gz")))) {
      assertThat(in).hasContent(Run.withInput(CAFE, "convert", "-", "--to", "sparse6").out());
    }
    assertThat(Run.withInput(CAFE, "convert", "-", "-o", folder.resolve("a.cnf")).exit()).isZero();
    assertThat(folder.resolve("a.cnf")).content().contains("p cnf");
    assertRefused(Run.withInput(CAFE, "convert", "-", "-o", folder.resolve("a.gml")), "'gml'");
    assertRefused(Run.withInput(CAFE, "convert", "-", "-o", folder.resolve("a.txt")), "--to");
    assertRefused(Run.withInput(CAFE, "convert", "-"), "--to");
  }

  @Test
  void eachFlagReachesTheReader() {
    String path = "a,b\nb,c\n";
    assertRefused(Run.withInput(path, "convert", "-", "--to", "edges"), "--sides alternate");
    assertThat(edges(path, "--sides", "alternate")).isEqualTo("a,b c,b");
    assertThat(edges(path, "--sides", "columns", "--swap-sides")).isEqualTo("b,a c,b");
    assertThat(edges(path, "--header")).isEqualTo("b,c");
    assertThat(edges("source,target\na,b\n", "--no-header")).isEqualTo("source,target a,b");
    assertThat(edges("1 0\n1 1\n", "--format", "matrix")).isEqualTo("u1,v1 u2,v1 u2,v2");
    assertThat(edges("B_\n", "--buyers", "1")).isEqualTo("u1,v1 ,v2");
  }

  private static String edges(String input, String... flags) {
    Object[] args =
        Stream.concat(Stream.of("convert", "-", "--to", "edges"), Stream.of(flags)).toArray();
    return String.join(" ", Run.withInput(input, args).out().lines().skip(1).toList());
  }

  @Test
  void manyGraphsGoOnlyToAFormatThatHoldsThem() {
    String two = "EEh_\nEFz_\n";
    Run json = Run.withInput(two, "convert", "-", "--to", "json");
    assertThat(json.err()).contains("2 graphs");
    assertThat(Run.withInput(json.out(), "convert", "-", "--to", "graph6").out()).isEqualTo(two);
    assertRefused(Run.withInput(two, "convert", "-", "--to", "mtx"), "several graphs");
  }

  @Test
  void graph6WarnsOnlyWhenTheSidesWouldBeLost() {
    assertThat(Run.withInput("a: x y\nb: z", "convert", "-", "--to", "g6").err())
        .contains("--buyers 2");
    assertThat(Run.withInput("a: x y\nb: y z", "convert", "-", "--to", "g6").err())
        .doesNotContain("--buyers");
  }

  @Test
  void aFailureLeavesTheOutputFileAsItWas() throws IOException {
    Path file = Files.writeString(folder.resolve("out.g6"), "before");
    assertRefused(
        Run.withInput("EEh_\nEEh\n", "convert", "-", "--to", "graph6", "-o", file), "stdin:2:");
    assertThat(file).hasContent("before");
  }

  @Test
  void aFileMayBeConvertedInPlace() throws IOException {
    Path file = Files.writeString(folder.resolve("graph"), "EEh_\n");
    assertThat(Run.of("convert", file, "--to", "sparse6", "--output", file).exit()).isZero();
    assertThat(Run.of("convert", file, "--to", "graph6").out()).isEqualTo("EEh_\n");
  }

  @Test
  void whatIsNoGraphExitsTwoWithTheCause() {
    assertRefused(Run.of("convert", folder.resolve("lost.mtx"), "--to", "dot"), "no such file");
    assertRefused(Run.of("convert", folder, "--to", "dot"), "it is a folder");
    assertRefused(Run.of("convert", "-", "--to", "dot"), "stdin: the file is empty");
    assertRefused(Run.withInput("ann:\nbob:\n", "convert", "-", "--to", "dot"), "has no edges");
    assertRefused(Run.withInput(">>graph6<<", "convert", "-", "--to", "json"), "holds no graph");
    assertRefused(Run.withInput(CAFE, "convert", "-", "--to", "gml"), "cannot write 'gml'");
    assertRefused(Run.withInput(CAFE, "convert", "-", "--to", "dot", "--format", "xls"), "'xls'");
  }

  @Test
  void labelsPrintInTheCLocaleAndMatrixMarketLoadsNoLibrary() throws IOException {
    Path file = Path.of("src/test/resources/org/maxmin/io/graph-format-1.mtx");
    Path log = folder.resolve("classes.log");
    Run run =
        Programs.run(
            Programs.require("env"),
            "LC_ALL=C",
            Programs.maxmin("-Xlog:class+load:file=" + log),
            "convert",
            file,
            "--to",
            "adjacency");
    assertThat(run.out()).contains("Zoë: tea");
    assertThat(Files.readString(log))
        .contains("MatrixMarketReader")
        .doesNotContain("org.jgrapht", "com.fasterxml", "org.apache");
  }
}
