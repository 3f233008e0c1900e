package org.maxmin.solver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.maxmin.game.Bounds;
import org.maxmin.graph.Graph;
import org.maxmin.solver.suffix.SuffixSearch;

/** Writes a certificate as docs/certificates.md defines it; the search supplies the steps. */
final class CertificateWriter {
  private final Writer out;

  CertificateWriter(Writer out) {
    this.out = out;
  }

  /** Beside the certificate, where there must be room anyway, unless that is a device or a pipe. */
  static Path scratchFolder(Path certificate) {
    Path folder = certificate.toAbsolutePath().getParent();
    boolean special = Files.exists(certificate) && !Files.isRegularFile(certificate);
    return special || folder == null ? Path.of(System.getProperty("java.io.tmpdir")) : folder;
  }

  void write(Attempt result, Decomposition pieces, List<Bounds> bounds, List<SuffixSearch> searches)
      throws IOException {
    out.write("maxmin-certificate 1\n");
    graph(result.play().graph());
    line("order", result.play().order().toArray());
    line("first", pieces.first());
    if (pieces.last() > 0) {
      line("last", pieces.last());
    }
    for (int i = 0; i < bounds.size(); i++) {
      line("part", pieces.parts().get(i).wholeItem(0));
      searches.get(i).writeProof(out);
      line("bounds", bounds.get(i).lower(), bounds.get(i).upper());
    }
    line("value", result.lower(), result.upper());
    line("end");
  }

  private void graph(Graph graph) throws IOException {
    line("graph" + quoted(graph.name()));
    out.write("items");
    for (String label : graph.itemLabels()) {
      out.write(quoted(label));
    }
    out.write('\n');
    CRC32 checksum = new CRC32();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      line("buyer" + quoted(graph.buyerLabels().get(buyer)), graph.itemsOf(buyer));
      for (int item : graph.itemsOf(buyer)) {
        checksum.update((buyer + " " + item + "\n").getBytes(US_ASCII));
      }
    }
    line("checksum " + Long.toHexString(checksum.getValue()));
  }

  private static String quoted(String label) {
    return " \"" + URLEncoder.encode(label, UTF_8) + '"';
  }

  private void line(String start, int... numbers) throws IOException {
    out.write(start);
    for (int number : numbers) {
      out.write(" " + number);
    }
    out.write('\n');
  }
}
