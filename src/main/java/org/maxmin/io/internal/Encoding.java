package org.maxmin.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns bytes into text. This is the one place that knows of encodings. */
public final class Encoding {
  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char UNDECODABLE = '\uFFFD';
  private static final String DOS_END_OF_FILE = "\32";
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)<\\?xml[^>]{0,200}encoding=[\"'](?!UTF)(\\p{Alnum}[\\w-]*)");

  private Encoding() {}

  /** UTF-16 or UTF-32 by a byte-order mark or by the zero bytes of plain letters; else UTF-8. */
  public static Charset of(byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 4), ISO_8859_1);
    String zeros = start.replaceAll("[^\0]", "x").replace('\0', '0');
    if (start.equals("\377\376\0\0") || zeros.equals("x000")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\376\377") || zeros.equals("000x")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\377\376") || zeros.equals("x0x0")) {
      return UTF_16LE;
    }
    return start.startsWith("\376\377") || zeros.equals("0x0x") ? UTF_16BE : UTF_8;
  }

  /** The whole text, with {@code \n} for every line end. */
  public static String read(Source source, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Caps.textBytes());
    if (in.read() >= 0) {
      throw source.fault(Caps.tooMuchText());
    }
    Charset charset = of(bytes);
    String text = new String(bytes, charset);
    boolean replaced = text.indexOf(UNDECODABLE) >= 0;
    if (replaced && !Arrays.equals(text.getBytes(charset), bytes)) {
      if (!charset.equals(UTF_8) || text.charAt(0) == BYTE_ORDER_MARK) {
        long line = Lines.numberAt(text, text.indexOf(UNDECODABLE));
        throw source.fault(line, "the text starts as " + charset + " but is damaged here");
      }
      text = decodeLegacy(source, bytes);
    }
    return tidy(text);
  }

  /** Drops the marks that editors add, also those left inside by joining files. */
  public static String tidy(String text) {
    String body = text.replace(String.valueOf(BYTE_ORDER_MARK), "");
    body = body.endsWith(DOS_END_OF_FILE) ? body.substring(0, body.length() - 1) : body;
    body = body.replace("\r\n", "\n").replace('\r', '\n');
    // Text copied from Markdown comes with its fences.
    return body.contains("```") ? body.replaceAll("(?m)^```[a-z0-9]{0,12} *$", "") : body;
  }

  /** Keeps what is valid UTF-8, since a file edited on two machines has a name in both ways. */
  private static String decodeLegacy(Source source, byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    Matcher declared = DECLARATION.matcher(raw);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      return new String(bytes, Charset.forName(declared.group(1)));
    }
    Charset windows = Charset.forName("windows-1252");
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    source.warn("not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
    while (utf8.decode(in, text, true).isError()) {
      int last = in.position();
      char letter = new String(bytes, last, 1, windows).charAt(0);
      // The five bytes that Windows-1252 lacks must stay distinct from each other.
      text.put(letter == UNDECODABLE ? raw.charAt(last) : letter);
      in.get();
    }
    return text.flip().toString();
  }
}
