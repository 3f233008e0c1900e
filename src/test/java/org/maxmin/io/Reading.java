package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/** What came of reading some bytes: graphs and warnings, or a refusal. */
record Reading(List<Graph> graphs, List<String> warnings, String refusal) {
  static Reading of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Reading of(byte[] bytes) {
    return of(bytes, "file", ReadOptions.defaults());
  }

  static Reading of(byte[] bytes, String name, ReadOptions options) {
    List<Graph> graphs = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Predicate<Graph> keep = graphs::add;
    try {
      GraphReader.forEach(
          new ByteArrayInputStream(bytes),
          name,
          options.withWarnings(warnings::add),
          keep,
          line -> keep.test(line.decode()));
      return new Reading(graphs, warnings, "");
    } catch (BadInputException refusal) {
      return new Reading(graphs, warnings, refusal.getMessage());
    }
  }

  /** The options that these flags stand for on the command line. */
  static ReadOptions options(String flags) {
    ReadOptions options = ReadOptions.defaults();
    for (Scanner words = new Scanner(flags); words.hasNext(); ) {
      String flag = words.next();
      options =
          switch (flag) {
            case "--format" -> options.withFormat(Format.named(words.next()));
            case "--buyers" -> options.withBuyers(words.nextInt());
            case "--sides" ->
                options.withSides(Sides.valueOf(words.next().toUpperCase(Locale.ROOT)));
            case "--header", "--no-header" -> options.withHeader(flag.equals("--header"));
            case "--row-names", "--no-row-names" ->
                options.withRowNames(flag.equals("--row-names"));
            case "--swap-sides" -> options.withSwappedSides();
            default -> throw new AssertionError(flag);
          };
    }
    return options;
  }

  /** The refusal, or each graph as in "ann:tea,cake bob: :pie", with unwanted items last. */
  String outcome() {
    return refusal.isEmpty()
        ? graphs.stream().map(Reading::lists).collect(Collectors.joining(" | "))
        : refusal;
  }

  static String lists(Graph graph) {
    List<String> parts = new ArrayList<>();
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      parts.add(graph.buyerLabels().get(buyer) + ":" + items(graph, graph.itemsOf(buyer)));
    }
    int[] unwanted =
        IntStream.range(0, graph.items()).filter(v -> graph.itemDegree(v) == 0).toArray();
    if (unwanted.length > 0) {
      parts.add(":" + items(graph, unwanted));
    }
    return String.join(" ", parts);
  }

  private static String items(Graph graph, int[] items) {
    return IntStream.of(items).mapToObj(graph.itemLabels()::get).collect(Collectors.joining(","));
  }
}
