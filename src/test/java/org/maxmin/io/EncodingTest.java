package org.maxmin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EncodingTest {
  private static String outcome(String bytes) {
    return Reading.of(bytes.getBytes(ISO_8859_1)).outcome();
  }

  @Test
  void aNameIsOneVertexInUtf8AndInWindows1252() {
    assertThat(outcome("ann: caf\303\251\nbob: caf\351 \200\n")).isEqualTo("ann:café bob:café,€");
  }

  @Test
  void aNameIsOneVertexWhetherOrNotItsAccentIsComposed() {
    assertThat(outcome("ann: caf\303\251\nbob: cafe\314\201\n")).isEqualTo("ann:café bob:café");
  }

  @Test
  void bytesThatWindows1252LacksStayDistinct() {
    assertThat(Reading.of("ann: a\201 a\215\n".getBytes(ISO_8859_1)).graphs().get(0).items())
        .isEqualTo(2);
  }

  @Test
  void anotherCodePageDrawsAWarning() {
    assertThat(Reading.of("ann: \367\340\351\n".getBytes(ISO_8859_1)).warnings())
        .singleElement()
        .asString()
        .contains("Windows-1252");
  }

  @Test
  void xmlIsDecodedAsItDeclares() {
    String xml =
        "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\243'/><node id='b'/>"
            + "<edge source='\243' target='b'/></graph></graphml>";
    assertThat(outcome(xml)).isEqualTo("Ł:b");
  }

  @Test
  void textThatBreaksItsOwnByteOrderMarkIsRefusedAtTheLine() {
    assertThat(outcome("\357\273\277ann: tea\nbob: caf\351\n"))
        .startsWith("file:2: the text starts as UTF-8");
  }

  @Test
  void binaryFilesAreRefusedByName() {
    assertThat(outcome("PK\3\4\24\0\6\0")).contains("Excel workbook", "CSV");
    assertThat(outcome("\223NUMPY\1\0")).contains("NumPy");
    assertThat(outcome("\1\2\3\4\0\0\7")).contains("binary data");
  }
}
