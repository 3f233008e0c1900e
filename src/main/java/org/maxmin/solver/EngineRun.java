package org.maxmin.solver;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.maxmin.adversary.WorstCase;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.solver.internal.engine.Phase;
import org.maxmin.solver.internal.engine.Prover;
import org.maxmin.solver.internal.engine.Run;
import org.maxmin.solver.internal.parts.Decomposition;
import org.maxmin.solver.internal.parts.Part;

/** One engine at work on every part of one graph. */
final class EngineRun {
  /**
   * Each part gets two short turns first, so that a hard one does not keep the rest from theirs.
   */
  private static final long[] EFFORTS = {500, 10_000, Prover.ANY_EFFORT};

  private static final Duration TIME_FOR_ARRIVALS = Duration.ofMillis(250);

  private final Engine engine;
  private final Prover prover;
  private final List<Part> parts;
  private final Run run;
  private final Mishaps mishaps;
  private final Limits closing;
  private final Arrivals[] arrivals;

  EngineRun(Engine engine, Prover prover, List<Part> parts, Run run, Mishaps mishaps) {
    this.engine = engine;
    this.prover = prover;
    this.parts = parts;
    this.run = run;
    this.mishaps = mishaps;
    closing = new Grace(run.limits(), () -> TIME_FOR_ARRIVALS).limits();
    arrivals = new Arrivals[parts.size()];
  }

  Attempt solve(Decomposition whole) {
    List<Integer> open = IntStream.range(0, parts.size()).boxed().toList();
    for (long effort : EFFORTS) {
      boolean last = effort == Prover.ANY_EFFORT;
      if (last || (open.size() > 1 && !run.resumesSearch())) {
        open.forEach(index -> turn(index, effort));
        open = open.stream().filter(index -> arrivals[index] == null).toList();
      }
    }
    List<Bounds> bounds = parts.stream().map(Part::bounds).toList();
    Order order = whole.order(bounds.stream().map(Bounds::order).toList());
    Play play = Play.greedy(whole.graph(), order, whole.arrivals(Arrays.asList(arrivals)));
    int lower = whole.sure() + bounds.stream().mapToInt(Bounds::lower).sum();
    int upper = whole.sure() + bounds.stream().mapToInt(Bounds::upper).sum();
    // The constructor refuses a lower bound that the replay contradicts.
    return new Attempt(engine, new WorstCase(play, lower).play(), lower, upper, run.nodes());
  }

  /** Bounds only ever hold what is proven, so they outlive an engine that runs out of room. */
  private void turn(int index, long effort) {
    Part part = parts.get(index);
    Bounds bounds = part.bounds();
    boolean over = effort == Prover.ANY_EFFORT;
    try {
      prover.tighten(part, effort, run);
    } catch (OutOfMemoryError full) {
      mishaps.outOfMemory = true;
      over = true;
    } catch (UncheckedIOException full) {
      mishaps.cannotWrite(Objects.requireNonNull(full.getCause()));
      over = true;
    }
    if (over || bounds.settled() || run.limits().reached()) {
      run.activity().enter(Phase.ARRIVALS);
      WorstCase worst = prover.worstCase(part.graph(), bounds.order(), closing);
      bounds.raiseLower(worst.play().order(), worst.lower());
      arrivals[index] = new WorstCase(worst.play(), bounds.lower()).play().arrivals();
    }
  }
}
