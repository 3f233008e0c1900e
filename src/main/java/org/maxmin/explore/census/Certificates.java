package org.maxmin.explore.census;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.maxmin.explore.internal.FullEngine;
import org.maxmin.game.CheckFailedException;
import org.maxmin.game.Limits;
import org.maxmin.solver.Solution;
import org.maxmin.solver.Solver;

/**
 * Solves the few reported graphs again, this time with proofs.
 *
 * @deprecated no part of the API; use {@link Solver#withCertificate} on {@link Example#graph}
 */
@Deprecated
public final class Certificates {
  private Certificates() {}

  /** The files for the examples in turn, as far as the limits allow. */
  public static List<Path> write(List<Example> examples, Path folder, Limits limits) {
    List<Path> files = new ArrayList<>();
    Map<Integer, Integer> ofSize = new HashMap<>();
    for (int i = 0; i < examples.size() && !limits.reached(); i++) {
      Example example = examples.get(i);
      int number = ofSize.merge(example.size(), 1, Integer::sum);
      String name = "size-" + example.size() + "-value-" + example.value() + "-" + number;
      Path file = folder.resolve(name + ".cert");
      Solution solution = FullEngine.certify(example.graph(), file, limits);
      if (example.value() < solution.lower() || example.value() > solution.upper()) {
        throw new CheckFailedException(
            example.graph6() + " was counted with value " + example.value() + ", but see " + file);
      }
      if (solution.optimal()) {
        files.add(file);
      }
    }
    return files;
  }
}
