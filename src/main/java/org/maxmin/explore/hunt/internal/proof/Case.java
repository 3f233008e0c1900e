package org.maxmin.explore.hunt.internal.proof;

import java.util.List;
import org.maxmin.explore.hunt.internal.formula.Target;

/** One formula to refute: cube {@code number} of a target, or as cube 0 of 1 the whole of it. */
public record Case(Target target, List<Integer> cube, int number, int of) {
  /** What its files are called, up to the extension. */
  public String name() {
    return target.fileName() + (of == 1 ? "" : "-cube-" + number + "-of-" + of);
  }
}
