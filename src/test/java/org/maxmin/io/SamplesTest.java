package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.maxmin.io.Sample#all")
  void eachSampleGivesItsGraphOrItsRefusal(Sample sample) {
    Reading reading = sample.read();
    if (sample.notes("refused").isEmpty()) {
      assertThat(reading.outcome()).as(sample.title()).isEqualTo(sample.notes("graph").get(0));
      List<String> expected = sample.notes("warned");
      assertThat(reading.warnings()).as(sample.title()).hasSameSizeAs(expected);
      expected.forEach(part -> assertThat(reading.warnings()).anyMatch(w -> w.contains(part)));
    } else {
      assertThat(reading.refusal())
          .as(sample.title() + " gave " + reading.outcome())
          .contains(sample.notes("refused"));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.maxmin.io.Sample#readable")
  void theWayAFileIsSavedChangesNothing(Sample sample) throws IOException {
    String text = sample.text();
    String marked = "\uFEFF" + text;
    Map<String, byte[]> ways = new LinkedHashMap<>();
    ways.put("byte-order mark", marked.getBytes(UTF_8));
    ways.put("UTF-16LE", marked.replace("\n", "\r\n").getBytes(UTF_16LE));
    ways.put("UTF-16BE without a mark", text.getBytes(UTF_16BE));
    ways.put("UTF-32", marked.getBytes(Charset.forName("UTF-32LE")));
    ways.put("Windows-1252", text.getBytes(Charset.forName("windows-1252")));
    ways.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
    ways.put("no final line end", text.substring(0, text.length() - 1).getBytes(UTF_8));
    ways.put("blank lines", ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8));
    ways.put("trailing blanks", text.replace("\n", "  \n").getBytes(UTF_8));
    ways.put("gzip", CapsTest.gzip(text.getBytes(UTF_8)));
    String expected = sample.notes("graph").get(0);
    ways.forEach(
        (way, bytes) ->
            assertThat(sample.read(bytes).outcome()).as(sample + ", " + way).isEqualTo(expected));
  }
}
