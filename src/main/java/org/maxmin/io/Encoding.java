package org.maxmin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns bytes into text. This is the one place that knows of encodings. */
final class Encoding {
  static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final char UNDECODABLE = '\uFFFD';
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final int DECLARATION_BYTES = 200;

  private Encoding() {}

  /** UTF-16 or UTF-32 by a byte-order mark or by the zero bytes of plain letters; else UTF-8. */
  static Charset of(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
    if (start.equals("\377\376\0\0") || zerosAre(start, "x000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\376\377") || zerosAre(start, "000x")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\377\376") || zerosAre(start, "x0x0")) {
      return UTF_16LE;
    }
    return start.startsWith("\376\377") || zerosAre(start, "0x0x") ? UTF_16BE : UTF_8;
  }

  private static boolean zerosAre(String start, String pattern) {
    boolean same = start.length() == pattern.length();
    for (int i = 0; same && i < start.length(); i++) {
      same = (start.charAt(i) == 0) == (pattern.charAt(i) == '0');
    }
    return same;
  }

  /** The whole text, with {@code \n} for every line end. */
  static String decode(Source source, byte[] bytes) {
    Charset charset = of(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf(UNDECODABLE) >= 0 && !isValid(bytes, charset)) {
      if (!charset.equals(UTF_8) || text.charAt(0) == BYTE_ORDER_MARK) {
        long line = Lines.numberAt(text, text.indexOf(UNDECODABLE));
        throw source.fault(line, "the text starts as " + charset + " but is damaged here");
      }
      text = decodeLegacy(bytes);
    }
    return tidy(text);
  }

  /** Drops the marks that editors add, also those left inside by joining files. */
  static String tidy(String text) {
    String body = text.replace(String.valueOf(BYTE_ORDER_MARK), "");
    if (!body.isEmpty() && body.charAt(body.length() - 1) == DOS_END_OF_FILE) {
      body = body.substring(0, body.length() - 1);
    }
    return body.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException invalid) {
      return false;
    }
  }

  /** Goes line by line, since a file edited on two machines has one name in both encodings. */
  private static String decodeLegacy(byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding=[\"'](\\w[\\w-]*)")
            .matcher(raw.substring(0, Math.min(raw.length(), DECLARATION_BYTES)));
    if (declared.lookingAt()
        && !declared.group(1).regionMatches(true, 0, "UTF", 0, "UTF".length())
        && Charset.isSupported(declared.group(1))) {
      return new String(bytes, Charset.forName(declared.group(1)));
    }
    Charset windows = Charset.forName("windows-1252");
    StringBuilder text = new StringBuilder(bytes.length);
    for (int start = 0; start < bytes.length; ) {
      int newline = raw.indexOf('\n', start);
      int end = newline < 0 ? bytes.length : newline + 1;
      String line = new String(bytes, start, end - start, UTF_8);
      if (line.indexOf(UNDECODABLE) < 0) {
        text.append(line);
      } else {
        for (char letter : new String(bytes, start, end - start, windows).toCharArray()) {
          // The five bytes that Windows-1252 lacks must stay distinct from each other.
          text.append(letter == UNDECODABLE ? raw.charAt(start) : letter);
          start++;
        }
      }
      start = end;
    }
    return text.toString();
  }
}
