package org.maxmin.certificate.internal.command;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.maxmin.certificate.Checker;
import org.maxmin.certificate.Claim;
import org.maxmin.explore.hunt.internal.command.ProofReport;
import org.maxmin.game.CheckFailedException;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.GraphInput;
import org.maxmin.internal.command.StatusLine;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.internal.text.JsonLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The verify command. */
@Command(
    name = "verify",
    sortOptions = false,
    description = "Check a certificate, or the proof of a hunt, without any solver.",
    footer = {
      "",
      "Exits 0 if it proves what it claims, 1 if not, 2 if it is cut short or is none.",
      "",
      "Examples:",
      "  maxmin verify fano.cert",
      "  maxmin verify fano.cert --graph instances/fano.mtx --json",
      "  maxmin verify proof13"
    })
public final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "CERTIFICATE",
      description = "A file, gzipped or not, or -; or the folder of hunt --proof.")
  private Path certificate;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "Also check that the certificate is about this graph.")
  private @Nullable String graphSource;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private GraphInput input;

  private final AtomicLong bytesRead = new AtomicLong();
  private volatile long fileBytes;

  @Override
  public int run(Terminal terminal) {
    if (graphSource == null && input.anyGiven()) {
      throw new BadInputException("the flags for reading a graph need --graph");
    }
    boolean folder = !certificate.toString().equals("-") && Files.isDirectory(certificate);
    if (folder && graphSource != null) {
      throw new BadInputException(
          "--graph is for a certificate, but " + certificate + " is a folder");
    }
    Graph expected = graphSource == null ? null : input.one(graphSource, terminal);
    long start = System.nanoTime();
    try {
      if (folder) {
        ProofReport proof = ProofReport.verify(certificate, terminal);
        terminal.out().println(json ? proof.json((System.nanoTime() - start) / 1e9) : proof.text());
        return Exit.DONE;
      }
      Claim claim = StatusLine.during(terminal, this::progress, () -> check(terminal));
      if (expected != null && !same(claim.graph(), expected)) {
        throw new CheckFailedException(certificate + " is about another graph than " + graphSource);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      terminal.out().println(json ? ClaimReport.json(claim, seconds) : ClaimReport.text(claim));
      return Exit.DONE;
    } catch (CheckFailedException fault) {
      if (json) {
        terminal
            .out()
            .println(JsonLine.versioned().put("valid", false).put("fault", fault.getMessage()));
      }
      throw fault;
    }
  }

  private Claim check(Terminal terminal) {
    return certificate.toString().equals("-")
        ? Checker.verify(new CountingStream(terminal.in()), "stdin")
        : checkFile();
  }

  private Claim checkFile() {
    try (InputStream in = Files.newInputStream(certificate)) {
      fileBytes = Files.size(certificate);
      return Checker.verify(new CountingStream(in), certificate.toString());
    } catch (IOException failure) {
      throw BadInputException.cannot("read", certificate, failure);
    }
  }

  /** The checker keeps up with its reading, so the bytes read measure the work done. */
  private String progress() {
    long read = bytesRead.get();
    return fileBytes > 0
        ? "checking, " + 100 * read / fileBytes + "% of the file read"
        : "checking, " + (read >> 20) + " MB read";
  }

  /** Counts the bytes that are read in blocks, which is how the checker reads. */
  private final class CountingStream extends FilterInputStream {
    CountingStream(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      bytesRead.addAndGet(Math.max(0, count));
      return count;
    }
  }

  /** The same edges by position or by label, since a change of format may lose either. */
  private static boolean same(Graph one, Graph other) {
    return one.buyers() == other.buyers()
        && one.items() == other.items()
        && (one.withLabels(other.buyerLabels(), other.itemLabels()).equals(other)
            || labelledEdges(one).equals(labelledEdges(other)));
  }

  private static Set<List<String>> labelledEdges(Graph graph) {
    Set<List<String>> edges = new HashSet<>();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        edges.add(List.of(graph.buyerLabels().get(buyer), graph.itemLabels().get(item)));
      }
    }
    return edges;
  }
}
