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
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/** Checks a certificate, as docs/certificates.md defines it, trusting nothing that it says. */
public final class Checker {
  private static final int VERSION = 1;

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
    if (version != VERSION) {
      throw words.malformed("certificate format " + version + " is unknown to this release");
    }
    Graph graph = readGraph();
    Order order = readOrder(graph);
    Market market = new Market(graph, words);
    words.expectLine("first");
    int sure = market.sellFirst(order, words.number());
    String keyword = words.nextLine();
    if (keyword.equals("last")) {
      sure += market.sellLast(order, words.number());
      keyword = words.nextLine();
    }
    return checkParts(keyword, market, new Claim(graph, order, sure, sure, 0));
  }

  /** Adds the proven bounds of each part to the claim so far, and compares the sums. */
  private Claim checkParts(String firstKeyword, Market market, Claim start) throws IOException {
    int lower = start.lower();
    int upper = start.upper();
    long steps = 0;
    String keyword = firstKeyword;
    for (; keyword.equals("part"); keyword = words.nextLine()) {
      Part part = market.takePart(words.number());
      UpperBound atMost = new UpperBound(part, words);
      for (String rule = words.nextLine(); !rule.equals("bounds"); rule = words.nextLine()) {
        if (!atMost.check(rule)) {
          throw words.malformed("expected a step or 'bounds'");
        }
      }
      int partLower = words.number();
      int partUpper = words.number();
      requireBounds(part, start.order(), partLower, partUpper, atMost.sold());
      lower += partLower;
      upper += partUpper;
      steps += atMost.steps();
    }
    if (!keyword.equals("value")) {
      throw words.malformed("expected 'part' or 'value'");
    }
    int claimedLower = words.number();
    int claimedUpper = words.number();
    market.requireNoEdge();
    if (claimedLower != lower || claimedUpper != upper) {
      throw words.wrong("the value does not add up: the parts give " + lower + " to " + upper);
    }
    words.expectLine("end");
    words.expectEnd();
    return new Claim(start.graph(), start.order(), lower, upper, steps);
  }

  private void requireBounds(Part part, Order order, int lower, int upper, int provenUpper) {
    if (upper < provenUpper) {
      throw words.wrong("at most " + upper + " is claimed, but the steps show only " + provenUpper);
    }
    // This also keeps the sum over the parts from overflowing.
    int most = part.maxMatching();
    if (upper > most) {
      throw words.wrong("the upper bound " + upper + " exceeds the maximum matching, " + most);
    }
    // Greedy always sells half a maximum matching, which spares a search for weak bounds.
    if (lower > (most + 1) / 2) {
      int sold = new LowerBound(part, order).sold();
      if (lower > sold) {
        throw words.wrong("at least " + lower + " is claimed, but the order can sell only " + sold);
      }
    }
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
