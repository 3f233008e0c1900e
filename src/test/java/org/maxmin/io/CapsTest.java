package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.graph.BadInputException;
import org.maxmin.testing.Programs;

class CapsTest {
  private static final String BANNER = "%%MatrixMarket matrix coordinate pattern general\n";
  private static final int DEEP = 200_000;

  @TempDir Path folder;

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void smallFilesThatStandForHugeOnesAreRefusedWithinASmallHeap() throws IOException {
    String side = IntStream.range(0, 3300).mapToObj(i -> "x" + i).collect(Collectors.joining(" "));
    List<String> files = new ArrayList<>();
    for (String text :
        List.of(
            BANNER + "2000000000 2000000000 1\n1 1\n",
            BANNER + "5 5 99999999999999999999999\n1 1\n",
            "%%MatrixMarket matrix array real general\n2000000 2000000\n1\n",
            "3000000000 3000000000 1\n1 1\n",
            "% bip unweighted\n% 1 2000000000 5\n1 1\n",
            "~~~~~~~~\n",
            ":~~~~~~~~\n",
            "[".repeat(DEEP),
            "{\"a\":".repeat(DEEP),
            "graph {" + "{".repeat(DEEP),
            "graph [ " + "a [ ".repeat(DEEP),
            "<graphml>" + "<a>".repeat(DEEP),
            "graph { {" + side + "} -- {" + side.replace('x', 'y') + "} }")) {
      files.add(write(files.size(), text.getBytes(UTF_8)));
    }
    for (String piece : List.of("1 1\n", "\n", "~", "% comment\n")) {
      // Each member expands a thousandfold, and together they make a gigabyte or more.
      byte[] member = gzip(piece.repeat(1 << 20).getBytes(UTF_8));
      ByteArrayOutputStream bomb = new ByteArrayOutputStream();
      IntStream.range(0, 1000).forEach(i -> bomb.writeBytes(member));
      files.add(write(files.size(), bomb.toByteArray()));
    }
    List<String> java = Programs.maxmin("-Xmx256m", "-XX:+UseSerialGC");
    java.set(java.size() - 1, Probe.class.getName());
    Run run = Programs.run(java, files);
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines())
        .hasSameSizeAs(files)
        .allMatch(line -> line.contains("too large") || line.contains("nested too deeply"));
  }

  @Test
  void aSizeWithinTheLimitsTakesNoMemoryUntilItsDataArrives() {
    assertThat(Reading.of("%%MatrixMarket matrix array real general\n999999 999999\n1\n").refusal())
        .contains("ends after 1 of the 999998000001 entries");
    assertThat(Reading.of("~}~~???\n").refusal()).contains("258047 vertices needs");
  }

  @Test
  void nestingWithinTheLimitIsRead() {
    String dot = "graph { " + "{ ".repeat(90) + "a -- b " + "} ".repeat(90) + "}";
    assertThat(Reading.of(dot).outcome()).isEqualTo("a:b");
  }

  /** From Java 24 on, the JDK's own limit is 100,000. The property sets it on older ones. */
  @Test
  void graphmlMayHaveAnyNumberOfEntities() {
    StringBuilder xml = new StringBuilder("<graphml><graph edgedefault='directed'><node id='b'/>");
    for (int item = 0; item < 30_000; item++) {
      String id = "'R&amp;D &lt;" + item + "&gt;'";
      xml.append("<node id=" + id + "/><edge source='b' target=" + id + "/>\n");
    }
    List<String> caps =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    caps.forEach(cap -> System.setProperty(cap, "100000"));
    try {
      assertThat(GraphReader.parse(xml + "</graph></graphml>").itemLabels())
          .hasSize(30_000)
          .startsWith("R&D <0>");
    } finally {
      caps.forEach(System::clearProperty);
    }
  }

  private String write(int number, byte[] bytes) throws IOException {
    return Files.write(folder.resolve("case-" + number), bytes).toString();
  }

  /** Reads each file in a process of its own heap size, and prints the refusals. */
  static final class Probe {
    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println("read " + GraphReader.read(Path.of(file)).name());
        } catch (BadInputException refusal) {
          System.out.println(refusal.getMessage());
        }
      }
    }
  }
}
