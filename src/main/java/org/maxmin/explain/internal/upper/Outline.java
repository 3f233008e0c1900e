package org.maxmin.explain.internal.upper;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.maxmin.certificate.Claim;
import org.maxmin.explain.internal.prose.Argument;
import org.maxmin.explain.internal.prose.Names;
import org.maxmin.explain.internal.prose.Paragraph;
import org.maxmin.explain.internal.prose.Phrase;
import org.maxmin.explain.internal.sets.Bits;
import org.maxmin.explain.internal.sets.Group;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.solver.internal.parts.Piece.Reason;
import org.maxmin.solver.internal.parts.Subgraph;

/** The top level of a verified certificate of format 2 that has a single part. */
final class Outline {
  private static final Map<String, Reason> REASONS =
      Map.of("targets", Reason.TARGETS, "surplus", Reason.SURPLUS, "piece", Reason.SEARCH);

  private final Names names;
  private final Graph graph;

  /** Those that took a search count for the 1 that each must lose. */
  private final List<Piece> pieces = new ArrayList<>();

  /** The step that the last refutation concludes, which is its last. */
  private String top = "";

  Outline(Names names, Path certificate) throws IOException {
    this.names = names;
    this.graph = names.graph();
    try (BufferedReader in = Files.newBufferedReader(certificate, US_ASCII)) {
      boolean inFrame = false;
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String word = line.split(" ", 2)[0];
        if (List.of("first", "last").contains(word) && !line.endsWith(" 0")) {
          // The solver has taken the part apart further, so its numbers are not ours.
          return;
        }
        Reason reason = inFrame ? REASONS.get(word) : null;
        if (reason != null) {
          addPiece(reason, line);
        } else if (List.of("lemma", "skip", "image", "kinds").contains(word)) {
          top = line;
        }
        inFrame = inFrame ? reason != Reason.SEARCH : word.equals("sells") || word.equals("end");
      }
    }
  }

  private void addPiece(Reason reason, String line) {
    int[] items =
        Arrays.stream(line.split(" ", -1)).skip(1).mapToInt(Integer::parseInt).sorted().toArray();
    int surplus = items.length - new Subgraph(graph, items).graph().buyers();
    pieces.add(new Piece(reason, items, reason == Reason.SURPLUS ? surplus : 1, null));
  }

  /** Its length is given by the search too, since one step may stand for thousands of cases. */
  Argument tell(Claim claim, long nodes) {
    List<Piece> searched = pieces.stream().filter(p -> p.reason() == Reason.SEARCH).toList();
    if (searched.isEmpty() && !pieces.isEmpty()) {
      return DisjointSets.tell(names, pieces);
    }
    List<Paragraph> text = new ArrayList<>();
    text.add(
        Paragraph.of(
            0,
            "The shortest strategy found is too long to read: the search took %s, and the checker"
                + " derived its cases from %s (solve --certificate-format 2 writes them).",
            Phrase.count(nodes, "position"),
            Phrase.count(claim.steps(), "step")));
    int loss = graph.items() - claim.upper();
    if (pieces.size() > 1) {
      text.add(
          Paragraph.of(
              1,
              "It adds up the losses of %s disjoint sets of items, %s in all. Those that need cases"
                  + " on their last item begin with %s.",
              pieces.size(),
              loss,
              names.list("; ", searched.stream().map(this::sized).toList())));
    } else if (!searched.isEmpty()) {
      int[] items = searched.get(0).items();
      text.add(Paragraph.of(1, "It starves %s of %s.%s", loss, set(items), firstQuestion(items)));
    }
    return new Argument(claim.upper(), Integer.MAX_VALUE, text);
  }

  private Phrase firstQuestion(int[] items) {
    String[] words = top.split(" ", -1);
    if (words[0].equals("kinds")) {
      BigInteger chosen = new BigInteger(words[4], 16);
      return Phrase.of(
          " With twins in a fixed sequence, it first asks which comes last of %s.",
          set(
              IntStream.range(0, items.length)
                  .filter(chosen::testBit)
                  .map(i -> items[i])
                  .toArray()));
    }
    if (!words[0].equals("lemma")) {
      return Phrase.of("");
    }
    List<Long> orbits =
        items.length == graph.items() && BitGraph.fits(graph)
            ? Group.of(graph).orbits()
            : List.of();
    Phrase cases =
        Phrase.of(
            ", which up to symmetry makes %s: %s",
            Phrase.count(orbits.size(), "case"),
            Phrase.join("; ", orbits.stream().map(orbit -> set(Bits.members(orbit))).toList()));
    boolean symmetric = !orbits.isEmpty() && orbits.size() < items.length;
    return Phrase.of(" It first asks which of them comes last%s.", symmetric ? cases : "");
  }

  private Phrase set(int[] items) {
    return items.length == graph.items()
        ? Phrase.of("the %s items", items.length)
        : names.items(items);
  }

  private Phrase sized(Piece piece) {
    return Phrase.of("%s (%s items)", names.item(piece.items()[0]), piece.items().length);
  }
}
