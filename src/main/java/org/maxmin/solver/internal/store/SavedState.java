package org.maxmin.solver.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.maxmin.solver.internal.store.CertificateWriter.numbered;

import java.io.IOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.maxmin.game.Bounds;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.internal.parts.Piece;

/**
 * The text of a checkpoint's main file, as docs/certify.md defines it.
 *
 * @param graph the {@link #fingerprint} of the graph
 * @param format the certificate format in which proofs are kept
 * @param searching the number of the part whose search has the subfolder, or -1
 * @param partLines the lines about the parts, which {@link #parts} reads
 */
record SavedState(String graph, int format, int searching, List<String> partLines) {
  static final String OPENING = "maxmin-checkpoint ";
  static final int VERSION = 1;

  private static final int HEAD_LINES = 4;
  private static final int WORDS_BEFORE_ITEMS = 5;

  /** The sizes and the edges by number. Names and labels may change. */
  static String fingerprint(Graph graph) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(numbered("items", graph.items()).getBytes(US_ASCII));
      for (int buyer = 0; buyer < graph.buyers(); buyer++) {
        digest.update(numbered("\nbuyer", graph.itemsOf(buyer)).getBytes(US_ASCII));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException everyJavaHasIt) {
      throw new IllegalStateException(everyJavaHasIt);
    }
  }

  static List<String> describe(List<Part> parts) {
    List<String> lines = new ArrayList<>();
    for (Part part : parts) {
      Bounds bounds = part.bounds();
      // Read first, since a later order sells at least as many.
      int lower = bounds.lower();
      lines.add(numbered("part " + lower, bounds.order().toArray()));
      part.pieces().forEach(piece -> lines.add(numbered(head(piece, word(piece)), piece.items())));
      Piece whole = part.whole();
      if (whole != null && whole.refutation() instanceof Spool.Entry) {
        lines.add(head(whole, "whole"));
      }
    }
    return lines;
  }

  private static String word(Piece piece) {
    return piece.reason().name().toLowerCase(Locale.ROOT);
  }

  private static String head(Piece piece, String word) {
    return word
        + " "
        + piece.loss()
        + (piece.refutation() instanceof Spool.Entry entry
            ? " " + entry.start() + " " + entry.size() + " " + entry.checksum()
            : " 0 0 0");
  }

  /** Whether some line points into the spool. */
  boolean hasProofs() {
    return partLines.stream().anyMatch(line -> line.matches("(search|whole) .*"));
  }

  String text() {
    List<String> lines = new ArrayList<>(List.of(OPENING + VERSION, "graph " + graph));
    lines.addAll(List.of("proofs " + format, "searching " + searching));
    lines.addAll(partLines);
    String body = String.join("\n", lines) + "\n";
    CRC32 checksum = new CRC32();
    checksum.update(body.getBytes(US_ASCII));
    return body + "checksum " + Long.toHexString(checksum.getValue()) + "\n";
  }

  /** Reads what {@link #text} wrote. Any other text ends in an exception. */
  static SavedState parse(String text) throws IOException {
    List<String> lines = text.lines().toList();
    SavedState state =
        new SavedState(
            lines.get(1).split(" ", -1)[1],
            Integer.parseInt(lines.get(2).split(" ", -1)[1]),
            Integer.parseInt(lines.get(3).split(" ", -1)[1]),
            lines.subList(HEAD_LINES, lines.size() - 1));
    if (!state.text().equals(text)) {
      throw new IOException("its checksum does not match");
    }
    return state;
  }

  /** The saved parts of these graphs. Every refutation is read once, to see that it is whole. */
  List<Part> parts(List<Graph> graphs, Spool spool) throws IOException {
    List<Part> parts = new ArrayList<>();
    List<List<Piece>> pieces = new ArrayList<>();
    for (String line : partLines) {
      String[] words = line.split(" ", -1);
      int number = Integer.parseInt(words[1]);
      if (words[0].equals("part")) {
        parts.add(new Part(graphs.get(parts.size()), Order.of(numbers(words, 2)), number));
        pieces.add(new ArrayList<>());
        continue;
      }
      long[] place = Arrays.stream(words, 2, 5).mapToLong(Long::parseLong).toArray();
      var entry = new Spool.Entry(spool, place[0], place[1], place[2]);
      entry.writeTo(Writer.nullWriter(), share -> {});
      if (words[0].equals("whole")) {
        parts.get(parts.size() - 1).refute(number, entry);
      } else {
        var reason = Piece.Reason.valueOf(words[0].toUpperCase(Locale.ROOT));
        int[] items = numbers(words, WORDS_BEFORE_ITEMS);
        Piece piece = new Piece(reason, items, number, entry.size() == 0 ? null : entry);
        pieces.get(parts.size() - 1).add(piece);
      }
    }
    for (int i = 0; i < graphs.size(); i++) {
      if (parts.get(i).bounds().order().size() != graphs.get(i).items()) {
        throw new IOException("its parts are not those of the graph");
      }
      parts.get(i).offer(pieces.get(i));
    }
    return parts;
  }

  private static int[] numbers(String[] words, int from) {
    return Arrays.stream(words, from, words.length).mapToInt(Integer::parseInt).toArray();
  }
}
