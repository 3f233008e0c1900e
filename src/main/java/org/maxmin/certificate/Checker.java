package org.maxmin.certificate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.maxmin.certificate.internal.Proven;
import org.maxmin.certificate.internal.Words;
import org.maxmin.certificate.internal.format1.BitPart;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/** Checks a certificate, as docs/certificates.md defines it, trusting nothing that it says. */
public final class Checker {
  private final Words words;

  private Checker(Words words) {
    this.words = words;
  }

  /**
   * Returns what the certificate in this file, gzipped or not, proves.
   *
   * @throws CheckFailedException naming the line and the step, if it does not prove what it claims
   * @throws BadInputException if the file is unreadable, cut short or no certificate
   */
  public static Claim verify(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return verify(in, file.toString());
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
  }

  /** Like {@link #verify(Path)}, for a stream that messages call by this name. */
  public static Claim verify(InputStream stream, String name) {
    try {
      InputStream in = new BufferedInputStream(stream);
      in.mark(2);
      boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      return new Checker(new Words(gzip ? new GZIPInputStream(in, 1 << 16) : in, name)).check();
    } catch (EOFException cut) {
      throw new BadInputException(name + ": the certificate is cut short");
    } catch (IOException failure) {
      throw BadInputException.cannot("read", name, failure);
    }
  }

  private Claim check() throws IOException {
    if (!words.opensWith("maxmin-certificate")) {
      throw words.malformed("no certificate: it does not begin with 'maxmin-certificate'");
    }
    int version = words.number();
    if (version != 1 && version != 2) {
      throw words.malformed("certificate format " + version + " is unknown to this release");
    }
    Graph graph = readGraph();
    Order order = readOrder(graph);
    Remainder left = new Remainder(graph, order, words);
    words.expectLine("first");
    int first = words.number();
    left.sellFirst(first);
    String keyword = words.nextLine();
    int last = 0;
    if (keyword.equals("last")) {
      last = words.number();
      if (version == 1) {
        left.sellOnlyWishesLast(last);
      } else {
        left.sellSafeItemsLast(last);
      }
      keyword = words.nextLine();
    }
    Proven sum = new Proven(first + last, first + last, 0);
    for (; keyword.equals("part"); keyword = words.nextLine()) {
      Part part = left.takePart(words.number());
      sum =
          sum.plus(
              version == 1
                  ? BitPart.check(part.graph(), part.order(), words)
                  : Pieces.check(part, words));
    }
    if (!keyword.equals("value")) {
      throw words.malformed("expected 'part' or 'value'");
    }
    int lower = words.number();
    int upper = words.number();
    left.requireNoEdge();
    if (lower != sum.lower() || upper != sum.upper()) {
      throw words.wrong(
          "the value does not add up: the parts give " + sum.lower() + " to " + sum.upper());
    }
    words.expectLine("end");
    words.expectEnd();
    return new Claim(graph, order, lower, upper, sum.steps());
  }

  private Graph readGraph() throws IOException {
    words.expectLine("graph");
    String name = words.label();
    words.expectLine("items");
    List<String> items = new ArrayList<>();
    while (words.hasMore()) {
      items.add(words.label());
    }
    List<String> buyers = new ArrayList<>();
    List<int[]> itemsOf = new ArrayList<>();
    CRC32 checksum = new CRC32();
    String keyword = words.nextLine();
    for (; keyword.equals("buyer"); keyword = words.nextLine()) {
      buyers.add(words.label());
      itemsOf.add(words.numbers());
      for (int item : itemsOf.get(buyers.size() - 1)) {
        if (item >= items.size()) {
          throw words.wrong("there is no item " + item);
        }
        checksum.update((buyers.size() - 1 + " " + item + "\n").getBytes(US_ASCII));
      }
    }
    if (!keyword.equals("checksum")) {
      throw words.malformed("expected 'buyer' or 'checksum'");
    }
    if (words.set() != checksum.getValue()) {
      throw words.wrong("the graph was changed: its edges do not match the checksum");
    }
    if (itemsOf.stream().allMatch(wanted -> wanted.length == 0)) {
      throw words.malformed("the graph has no edges");
    }
    try {
      return Graph.of(name, items.size(), itemsOf.toArray(new int[0][])).withLabels(buyers, items);
    } catch (BadInputException repeated) {
      throw words.malformed("two vertices of one side have the same label");
    }
  }

  private Order readOrder(Graph graph) throws IOException {
    words.expectLine("order");
    int[] items = words.numbers();
    try {
      if (items.length == graph.items()) {
        return Order.of(items);
      }
    } catch (BadInputException repeated) {
      throw words.wrong("the order is " + repeated.getMessage());
    }
    throw words.wrong("the order lists " + items.length + " of " + graph.items() + " items");
  }
}
