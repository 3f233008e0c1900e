package org.maxmin.graph.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;

/** Reads the BASE of {@code generate kinds}: any graph or hypergraph, bipartite or not. */
final class KindsBase {
  private static final Pattern NAME = Pattern.compile("([kKcC]?)_?(\\d{1,9})(?:[,x](\\d{1,9}))?");
  private static final int MOST_NAMED_KINDS = 300;
  private static final int MOST_BYTES = 1 << 24;
  private static final char FIRST_LETTER = '?';
  private static final int BITS = 6;

  private KindsBase() {}

  static Graph make(String base, int[] copies, InputStream in) {
    Matcher name = NAME.matcher(base);
    if (name.matches() && (name.group(3) == null || name.group(1).equalsIgnoreCase("k"))) {
      int[][] edges = named(name);
      return Families.kinds(edges, copies).withName("kinds-" + base.replace(',', 'x'));
    }
    if (base.matches("\\d+-[-,;\\s\\d]*")) {
      return Families.kinds(edges(List.of(base.split("[,;\\s]+", -1)), "edge "), copies);
    }
    if (!base.equals("-") && !new File(base).exists()) {
      if (isGraph6(base)) {
        return Families.kinds(graph6(base), copies);
      }
      throw new BadInputException(
          "the base '"
              + base
              + "' is no file, no name such as K5, K5,5 or C7, no list of edges such as"
              + " 1-2,2-3,1-3, and no graph6 of up to 62 vertices");
    }
    String text = read(base, in);
    String line = text.strip().replace(">>graph6<<", "");
    int[][] edges = isGraph6(line) ? graph6(line) : edges(text.lines().toList(), base + ": line ");
    return Families.kinds(edges, copies);
  }

  private static String read(String file, InputStream in) {
    try (InputStream bytes =
        file.equals("-") ? in : Files.newInputStream(new File(file).toPath())) {
      String text = new String(bytes.readNBytes(MOST_BYTES), UTF_8);
      if (bytes.read() >= 0) {
        throw new BadInputException(file + ": too large for a base");
      }
      return text.replace("\uFEFF", "");
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
  }

  private static int[][] named(Matcher name) {
    int first = Integer.parseInt(name.group(2));
    int second = name.group(3) == null ? 0 : Integer.parseInt(name.group(3));
    int kinds = name.group(1).isEmpty() ? 2 * first + 1 : first + second;
    if (kinds < 2 || kinds > MOST_NAMED_KINDS) {
      throw new BadInputException("a named base has from 2 to " + MOST_NAMED_KINDS + " vertices");
    }
    if (name.group(1).equalsIgnoreCase("c")) {
      return IntStream.range(0, kinds)
          .mapToObj(kind -> new int[] {kind, (kind + 1) % kinds})
          .toArray(int[][]::new);
    }
    return pairs(kinds, (low, high) -> name.group(3) == null || (low < first && high >= first));
  }

  private static int[][] pairs(int kinds, Graph.Wants joined) {
    List<int[]> edges = new ArrayList<>();
    for (int low = 0; low < kinds; low++) {
      for (int high = low + 1; high < kinds; high++) {
        if (joined.test(low, high)) {
          edges.add(new int[] {low, high});
        }
      }
    }
    return edges.toArray(int[][]::new);
  }

  private static boolean isGraph6(String line) {
    int vertices = line.matches("[?-}][?-~]+") ? line.charAt(0) - FIRST_LETTER : 0;
    return vertices > 1 && line.length() == 1 + (vertices * (vertices - 1) / 2 + BITS - 1) / BITS;
  }

  /** The reader of graph files would refuse a graph that is not bipartite. */
  private static int[][] graph6(String line) {
    return pairs(
        line.charAt(0) - FIRST_LETTER,
        (low, high) -> {
          int bit = high * (high - 1) / 2 + low;
          return ((line.charAt(1 + bit / BITS) - FIRST_LETTER) >> (BITS - 1 - bit % BITS) & 1) != 0;
        });
  }

  /** The kinds are the numbers that occur, in rising order. */
  private static int[][] edges(List<String> lines, String where) {
    List<int[]> edges = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      // NetworkX ends each edge with its attributes, in braces.
      String line = lines.get(i).replaceFirst("#.*|\\{}", "").strip();
      if (line.isEmpty()) {
        continue;
      }
      String[] words = line.split("[-,\\s]+", -1);
      if (!Arrays.stream(words).allMatch(word -> word.matches("\\d{1,9}"))) {
        throw new BadInputException(
            where + (i + 1) + ": expected the numbers of an edge's vertices, as in 1-2 or 1 2 3");
      }
      int[] edge = Arrays.stream(words).mapToInt(Integer::parseInt).distinct().toArray();
      if (edge.length < words.length) {
        throw new BadInputException(where + (i + 1) + ": an edge names one vertex twice");
      }
      edges.add(edge);
    }
    int[] kinds = edges.stream().flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    return edges.stream()
        .map(edge -> Arrays.stream(edge).map(kind -> Arrays.binarySearch(kinds, kind)).toArray())
        .toArray(int[][]::new);
  }
}
