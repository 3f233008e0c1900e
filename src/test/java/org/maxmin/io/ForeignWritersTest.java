package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.maxmin.graph.Graph;
import org.maxmin.io.ForeignWriters.Written;

class ForeignWritersTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);
  private static final Pattern OFFER =
      Pattern.compile(
          "(?:use|, or) (--[a-z -]+?) for [^(]*\\((\\d+ buyers, \\d+ items, \\d+ edges)");

  private static final List<String> PEOPLE = List.of("ann bob cy di eve flo gus hal".split(" "));
  private static final List<String> FOOD = List.of("tea cake pie jam ale bun fig ham".split(" "));

  @Test
  void aFileIsReadAsItsGraphOrRefusedOrWarnedOf() {
    List<String> silent = new ArrayList<>();
    int files = 0;
    int right = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Graph graph = labelled(graph(random), random);
      for (Written file : ForeignWriters.all(graph, random)) {
        Reading reading = Reading.of(file.text());
        files++;
        if (reading.refusal().isEmpty() && shape(reading.graphs().get(0)).equals(shape(graph))) {
          right++;
        } else if (reading.refusal().isEmpty() && reading.warnings().isEmpty()) {
          silent.add("seed " + seed + ", " + file.call() + ":\n" + file.text());
        }
        eachFlagGivesTheGraphNamed(file, reading);
      }
    }
    assertThat(silent).isEmpty();
    // To refuse everything would satisfy the rest.
    assertThat(right).isGreaterThan(files * 2 / 3);
  }

  private static void eachFlagGivesTheGraphNamed(Written file, Reading reading) {
    Matcher offer = OFFER.matcher(reading.refusal() + reading.warnings());
    while (offer.find()) {
      Reading told =
          Reading.of(file.text().getBytes(UTF_8), "file", Reading.options(offer.group(1)));
      assertThat(told.graphs())
          .as("%s: %s%n%s", offer.group(1), told.refusal(), file.text())
          .map(g -> g.buyers() + " buyers, " + g.items() + " items, " + g.edges() + " edges")
          .containsExactly(offer.group(2));
    }
  }

  private static Graph graph(Random random) {
    int buyers = 3 + random.nextInt(6);
    int items = 2 + random.nextInt(7);
    double density = 0.25 + random.nextDouble() / 2;
    Graph graph = Graph.of("random", buyers, items, (buyer, item) -> random.nextDouble() < density);
    boolean covered =
        IntStream.range(0, buyers).allMatch(buyer -> graph.buyerDegree(buyer) > 0)
            && IntStream.range(0, items).allMatch(item -> graph.itemDegree(item) > 0);
    return covered ? graph : graph(random);
  }

  private static Graph labelled(Graph graph, Random random) {
    return graph.withLabels(
        ids(PEOPLE, graph.buyers(), List.of(0, 1, 101), random),
        ids(FOOD, graph.items(), List.of(0, 1, 11, graph.buyers()), random));
  }

  private static List<String> ids(
      List<String> words, int count, List<Integer> starts, Random random) {
    int start = starts.get(random.nextInt(starts.size()));
    return random.nextInt(3) == 0
        ? words.subList(0, count)
        : IntStream.range(start, start + count).mapToObj(Integer::toString).toList();
  }

  /** The graph without its labels, which some files lack: the degrees of each buyer's items. */
  private static List<String> shape(Graph graph) {
    List<String> shape = new ArrayList<>(List.of(graph.items() + " items"));
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      int[] degrees = Arrays.stream(graph.itemsOf(buyer)).map(graph::itemDegree).sorted().toArray();
      shape.add(Arrays.toString(degrees));
    }
    return shape.stream().sorted().toList();
  }
}
