package org.maxmin.solver.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Graph;
import org.maxmin.testing.BruteForce;
import org.maxmin.testing.Programs;

class UpperBoundFormulaTest {
  private static final int CADICAL_SATISFIABLE = 10;
  private static final int CADICAL_UNSATISFIABLE = 20;

  @TempDir Path folder;

  @Test
  void cadicalRefutesTheFormulaForTheTrueValue() throws IOException {
    for (Graph graph : RefinementTest.smallGraphs(45)) {
      UpperBoundFormula formula = UpperBoundFormula.of(graph, Limits.none());
      assertThat(formula.upper()).isEqualTo(formula.lower()).isEqualTo(BruteForce.value(graph));
      assertThat(cadical(text(formula))).as("%s", graph).isEqualTo(CADICAL_UNSATISFIABLE);
    }
  }

  @Test
  void theCutsOfEveryComponentAreNeeded() throws IOException {
    Graph fano = RefinementTest.instance("fano");
    Graph union =
        Graph.of(
            "union",
            11,
            11,
            (u, v) ->
                u < 7 ? v < 7 && fano.wants(u, v) : u < 10 ? v >= 7 && v < 10 && u != v : v == 10);
    String text = text(UpperBoundFormula.of(union, Limits.none()));
    assertThat(text).contains("c claim: no order guarantees more than 8 items sold");
    assertThat(cadical(text)).isEqualTo(CADICAL_UNSATISFIABLE);
    Dimacs file = new Dimacs(text);
    for (int size = 1; size <= 2; size++) {
      var weakened = new StringBuilder(text.substring(0, text.indexOf(" 0\n")));
      weakened.setLength(weakened.lastIndexOf("\n") + 1);
      String cutOfThatSize = "starve (v\\d+ ){" + size + "}by .*";
      for (int i = 0; i < file.clauses.size(); i++) {
        boolean dropped = file.reasons.getOrDefault(i + 1, "").matches(cutOfThatSize);
        weakened.append(dropped ? "1 -1 0" : file.clauses.get(i)).append('\n');
      }
      assertThat(cadical(weakened.toString())).isEqualTo(CADICAL_SATISFIABLE);
    }
  }

  /** Reads the file as a sceptic would: by its comments alone, against the game itself. */
  @Test
  void anOrderBreaksOnlyClausesWhoseStatedReasonAppliesToIt() throws IOException {
    var random = new SplittableRandom(1);
    for (String name : List.of("fano", "nauru", "three-block-3")) {
      Graph graph = RefinementTest.instance(name);
      Dimacs file = new Dimacs(text(UpperBoundFormula.of(graph, Limits.none())));
      int cutsBroken = 0;
      for (int trial = 0; trial < 30; trial++) {
        Order order = Order.random(graph.items(), random);
        for (int clause : file.brokenBy(order)) {
          String[] reason = file.reasons.getOrDefault(clause, "no reason").split(" ");
          if (reason[0].equals("starve")) {
            assertStarves(graph, order, reason);
            cutsBroken++;
          } else {
            assertThat(reason).contains("symmetry");
            int last = number(reason[0]);
            int image = number(reason[reason.length - graph.items() + last]);
            assertThat(order.rankOf(last)).isLessThan(order.rankOf(image));
          }
        }
      }
      assertThat(cutsBroken).isPositive();
    }
  }

  private static void assertStarves(Graph graph, Order order, String[] reason) {
    int by = List.of(reason).indexOf("by");
    Map<Integer, Integer> itemOf = new HashMap<>();
    for (int i = by + 1; i < reason.length; i++) {
      itemOf.put(number(reason[i].split(":")[0]), number(reason[i].split(":")[1]));
    }
    assertThat(itemOf.values()).doesNotHaveDuplicates();
    itemOf.forEach((buyer, item) -> assertThat(graph.wants(buyer, item)).isTrue());
    for (int i = 1; i < by; i++) {
      int starved = number(reason[i]);
      for (int buyer : graph.buyersOf(starved)) {
        assertThat(order.rankOf(itemOf.get(buyer))).isLessThan(order.rankOf(starved));
      }
    }
  }

  private static int number(String vertex) {
    return Integer.parseInt(vertex.substring(1)) - 1;
  }

  private static String text(UpperBoundFormula formula) throws IOException {
    var out = new StringWriter();
    formula.write(out);
    return out.toString();
  }

  private int cadical(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("formula.cnf"), text);
    return Programs.run(Programs.require("cadical"), "-q", "--strict", file).exit();
  }

  private static final class Dimacs {
    final Map<Integer, String> meanings = new HashMap<>();
    final Map<Integer, String> reasons = new HashMap<>();
    final List<String> clauses = new ArrayList<>();

    Dimacs(String text) {
      for (String line : text.split("\n")) {
        String[] words = line.split(":? ", 4);
        if (line.startsWith("c var ") || line.startsWith("c clause ")) {
          (words[1].equals("var") ? meanings : reasons).put(Integer.parseInt(words[2]), words[3]);
        } else if (line.matches("[-0-9 ]+")) {
          clauses.add(line);
        }
      }
    }

    List<Integer> brokenBy(Order order) {
      Map<Integer, Boolean> values = new HashMap<>();
      meanings.forEach((variable, meaning) -> values.put(variable, holds(meaning, order)));
      List<Integer> broken = new ArrayList<>();
      for (int i = 0; i < clauses.size(); i++) {
        if (Arrays.stream(clauses.get(i).split(" "))
            .mapToInt(Integer::parseInt)
            .noneMatch(x -> x != 0 && values.get(Math.abs(x)) == x > 0)) {
          broken.add(i + 1);
        }
      }
      return broken;
    }

    private static boolean holds(String meaning, Order order) {
      if (meaning.startsWith("it loses fewer")) {
        return true;
      }
      String[] words = meaning.split(" ");
      int fromEnd = order.size() - order.rankOf(number(words[0]));
      if (words[1].equals("before")) {
        return order.rankOf(number(words[0])) < order.rankOf(number(words[2]));
      }
      return words[2].equals("number")
          ? fromEnd == Integer.parseInt(words[3])
          : fromEnd <= Integer.parseInt(words[5]);
    }
  }
}
