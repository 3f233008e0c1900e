package org.maxmin.solver.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Decomposition;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.solver.internal.parts.Refutation;

/** Writes a certificate as docs/certificates.md defines it; the search supplies the steps. */
public final class CertificateWriter {
  /** The lower bound of one part: the lines that show it, if the format has any, and its size. */
  public record Lower(String hints, int sold) {}

  private final Writer out;
  private final int format;
  private final DoubleConsumer share;
  private long totalSize;
  private long writtenSize;

  public CertificateWriter(Writer out, int format, DoubleConsumer share) {
    this.out = out;
    this.format = format;
    this.share = share;
  }

  public void write(Decomposition whole, List<Part> parts, List<Lower> lowers) throws IOException {
    for (Part part : parts) {
      for (Piece piece : part.proof()) {
        totalSize += piece.refutation() == null ? 0 : piece.refutation().size();
      }
    }
    line("maxmin-certificate", format);
    graph(whole.graph());
    Order order = whole.order(parts.stream().map(part -> part.bounds().order()).toList());
    line("order", order.toArray());
    line("first", whole.first());
    if (whole.last() > 0) {
      line("last", whole.last());
    }
    for (int i = 0; i < parts.size(); i++) {
      line("part", whole.parts().get(i).wholeItem(0));
      out.write(lowers.get(i).hints());
      for (Piece piece : parts.get(i).proof()) {
        piece(piece);
      }
      line("bounds", lowers.get(i).sold(), parts.get(i).bounds().upper());
    }
    line(
        "value",
        whole.sure() + lowers.stream().mapToInt(Lower::sold).sum(),
        whole.sure() + parts.stream().mapToInt(part -> part.bounds().upper()).sum());
    line("end");
  }

  /** In format 1 the only piece is a whole part, and its steps stand bare. */
  private void piece(Piece piece) throws IOException {
    switch (piece.reason()) {
      case TARGETS -> line("targets", piece.items());
      case SURPLUS -> line("surplus", piece.items());
      case SEARCH -> {
        if (format > 1) {
          line("piece", piece.items());
        }
        Refutation steps = Objects.requireNonNull(piece.refutation());
        steps.writeTo(
            out, done -> share.accept((writtenSize + done * steps.size()) / (totalSize + 1)));
        writtenSize += steps.size();
        if (format > 1) {
          line("end");
        }
      }
    }
  }

  private void graph(Graph graph) throws IOException {
    line("graph" + quoted(graph.name()));
    line(
        graph.itemLabels().stream()
            .map(CertificateWriter::quoted)
            .collect(joining("", "items", "")));
    CRC32 checksum = new CRC32();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      line("buyer" + quoted(graph.buyerLabels().get(buyer)), graph.itemsOf(buyer));
      StringBuilder edges = new StringBuilder();
      for (int item : graph.itemsOf(buyer)) {
        edges.append(buyer).append(' ').append(item).append('\n');
      }
      checksum.update(edges.toString().getBytes(US_ASCII));
    }
    line("checksum " + Long.toHexString(checksum.getValue()));
  }

  private static String quoted(String label) {
    return " \"" + URLEncoder.encode(label, UTF_8) + '"';
  }

  private void line(String start, int... numbers) throws IOException {
    out.write(numbered(start, numbers) + "\n");
  }

  static String numbered(String start, int... numbers) {
    StringBuilder line = new StringBuilder(start);
    for (int number : numbers) {
      line.append(' ').append(number);
    }
    return line.toString();
  }
}
