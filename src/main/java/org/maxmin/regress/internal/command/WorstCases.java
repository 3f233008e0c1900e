package org.maxmin.regress.internal.command;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.maxmin.regress.Case;

/** For each heuristic, the cases of the lowest proven shares so far; of equals, the smallest. */
final class WorstCases {
  private record Key(String heuristic, Share.Of whole) {}

  private final Map<Key, Case> worst = new LinkedHashMap<>();

  void offer(Case each) {
    for (Share.Of whole : Share.Of.values()) {
      if (each.witness().isPresent() && whole.in(each).isPresent()) {
        Comparator<Case> lower =
            Comparator.comparing((Case one) -> whole.in(one).orElseThrow().upper())
                .thenComparingInt(one -> one.subject().edges());
        worst.merge(new Key(each.heuristic(), whole), each, BinaryOperator.minBy(lower));
      }
    }
  }

  List<WitnessFile> save(Path folder) {
    return worst.entrySet().stream()
        .map(entry -> WitnessFile.ofWorst(entry.getValue(), folder, entry.getKey().whole()))
        .toList();
  }
}
