package org.maxmin.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.internal.Hints;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;
import org.maxmin.heuristic.Heuristic;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.internal.cpsat.CpSat;
import org.maxmin.io.AtomicFile;
import org.maxmin.solver.internal.engine.Activity;
import org.maxmin.solver.internal.engine.Phase;
import org.maxmin.solver.internal.engine.Prover;
import org.maxmin.solver.internal.engine.Run;
import org.maxmin.solver.internal.engine.Setup;
import org.maxmin.solver.internal.engine.Stats;
import org.maxmin.solver.internal.parts.Packing;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.internal.store.CertificateWriter;
import org.maxmin.solver.internal.store.CertificateWriter.Lower;
import org.maxmin.solver.internal.store.Checkpoint;

/** One solve: the engine that was asked for, and every check around it. */
final class Solve {
  private static final Duration LEAST_GRACE_FOR_HINTS = Duration.ofSeconds(2);
  private static final Duration MOST_GRACE_FOR_HINTS = Duration.ofMinutes(1);

  private final long start = System.nanoTime();
  private final Graph graph;
  private final Settings settings;
  private final Stats stats = new Stats();
  private final Activity activity = new Activity(stats);
  private final List<Attempt> attempts = new ArrayList<>();
  private final Mishaps mishaps;
  private @Nullable Certified certified;

  Solve(Graph graph, Settings settings) {
    this.graph = graph;
    this.settings = settings;
    mishaps = new Mishaps(settings);
  }

  Solution run() {
    requirePossible();
    settings.progress.follow(activity);
    Path folder = settings.checkpoint;
    try (Checkpoint checkpoint = folder == null ? null : Checkpoint.open(folder, graph)) {
      Solution solution = solve(Plan.of(graph, settings, checkpoint));
      if (mishaps.unsaved != null) {
        throw new UnsavedCertificateException(mishaps.unsaved, solution);
      }
      return solution;
    }
  }

  private void requirePossible() {
    if (graph.edges() == 0) {
      throw new BadInputException("the graph " + graph.name() + " has no edges");
    }
    if (settings.certificate != null) {
      AtomicFile.requireWritable(settings.certificate);
    }
    if (settings.checkpoint != null && !prover(settings.engine).keepsProofs()) {
      throw new BadInputException(
          "the engine " + settings.engine + " keeps no checkpoint; auto and search do");
    }
    if ((confirms() && Checks.suitsCpSat(graph)) || settings.crossCheck) {
      // Its turn comes last, when a failure would cost the whole search.
      CpSat.load();
    }
  }

  private boolean confirms() {
    return settings.engine == Engine.AUTO;
  }

  private Solution solve(Plan plan) {
    sayWhatIsLeftOut(plan);
    Checkpoint checkpoint = plan.setup().checkpoint();
    Optional<List<Part>> resumed =
        checkpoint == null ? Optional.empty() : checkpoint.resume(plan.graphs());
    Checks checks = new Checks(graph, settings, activity);
    List<Part> parts = resumed.orElseGet(() -> plan.graphs().stream().map(this::begin).toList());
    // A start that was cut short is better made again than kept.
    if (checkpoint != null && (resumed.isPresent() || !settings.limits.reached())) {
      checkpoint.follow(parts, plan.setup().format(), settings.progress::notice);
    }
    Attempt result = runEngines(plan, parts);
    boolean settled = attempts.stream().allMatch(Attempt::settled);
    Confirmer confirmer = settled && confirms() ? checks.confirm(result) : null;
    int maxMatching = Matching.maximum(graph).size();
    PaperResult paper = checks.paper(result, maxMatching);
    boolean finished =
        settled
            && (confirmer != null) == confirms()
            && checks.paperEvaluated()
            && (certified == null || certified.lower() == result.lower());
    List<Engine> agreeing =
        attempts.stream().filter(Attempt::settled).map(Attempt::engine).distinct().toList();
    var ending =
        new Solution.Ending(
            finished,
            confirmer,
            mishaps.outOfMemory,
            (System.nanoTime() - start) / 1e9,
            certified,
            settings.counts ? stats.snapshot() : Map.of());
    return new Solution(result, paper, settings.engine, agreeing, maxMatching, ending);
  }

  private void sayWhatIsLeftOut(Plan plan) {
    int largest = plan.graphs().stream().mapToInt(Graph::items).max().orElse(0);
    List<Engine> engines = new ArrayList<>(List.of(settings.engine));
    engines.addAll(settings.crossCheck ? settings.engine.others() : List.of());
    for (Engine engine : engines) {
      if (largest > prover(engine).mostItems()) {
        settings.progress.notice(
            String.format(
                "%s has a part of %d items, and the engine %s takes at most %d as a whole; its"
                    + " bounds will come from orders and pieces, and may never meet",
                graph.name(), largest, engine, prover(engine).mostItems()));
      }
    }
  }

  /** Where every engine starts. On a small part each finds its own upper bound. */
  private Part begin(Graph game) {
    activity.enter(Phase.ORDER);
    Heuristic heuristic = settings.limits.reached() ? Heuristics.paper() : Heuristics.best();
    Proposal best = heuristic.propose(game, settings.limits);
    Part part = new Part(game, best.order(), best.guarantee().orElseThrow());
    if (!BitGraph.fits(game)) {
      activity.enter(Phase.PACKING);
      Packing.begin(part, new SplittableRandom(settings.limits.seed()), settings.limits);
    }
    return part;
  }

  /** Returns the attempt to report: with a certificate, the one that it proves. */
  private Attempt runEngines(Plan plan, List<Part> parts) {
    List<Engine> others = settings.crossCheck ? settings.engine.others() : List.of();
    List<List<Part>> starts = others.stream().map(other -> copies(parts)).toList();
    boolean proves = prover(settings.engine).keepsProofs();
    Attempt result = attempt(settings.engine, plan, parts, proves);
    if (!proves && settings.certificate != null) {
      result = attempt(Engine.SEARCH, plan, copies(parts), true);
    }
    for (int i = 0; i < others.size(); i++) {
      attempt(others.get(i), plan, starts.get(i), false);
    }
    return result;
  }

  private static List<Part> copies(List<Part> parts) {
    return parts.stream().map(Part::copy).toList();
  }

  private Attempt attempt(Engine engine, Plan plan, List<Part> parts, boolean proves) {
    Setup setup = proves ? plan.setup() : plan.setup().withoutProofs();
    settings.progress.show(plan.whole().sure(), parts);
    try (Run run = new Run(setup, stats, activity)) {
      Attempt attempt =
          new EngineRun(engine, prover(engine), parts, run, mishaps).solve(plan.whole());
      attempts.forEach(attempt::requireAgreement);
      attempts.add(attempt);
      Checkpoint checkpoint = setup.checkpoint();
      if (checkpoint != null) {
        mishaps.whileSaving(checkpoint::save);
      }
      Path file = settings.certificate;
      if (proves && file != null && mishaps.unsaved == null) {
        mishaps.whileSaving(() -> certify(plan, parts, attempt.upper(), file));
      }
      return attempt;
    }
  }

  private void certify(Plan plan, List<Part> parts, int upper, Path file) {
    int format = plan.setup().format();
    Grace grace = new Grace(settings.limits, this::graceForHints);
    activity.enter(Phase.HINTS, grace::left);
    List<Lower> lowers = new ArrayList<>();
    AtomicFile.write(
        file,
        out -> {
          for (Part part : parts) {
            lowers.add(lower(part, format, grace.limits()));
          }
          new CertificateWriter(out, format, activity.timed(Phase.CERTIFICATE))
              .write(plan.whole(), parts, lowers);
        });
    int lower = plan.whole().sure() + lowers.stream().mapToInt(Lower::sold).sum();
    certified = new Certified(format, lower, upper);
  }

  private static Lower lower(Part part, int format, Limits limits) throws IOException {
    StringBuilder hints = new StringBuilder();
    int goal = part.bounds().lower();
    int sold =
        format == 1 ? goal : Hints.write(part.graph(), part.bounds().order(), goal, limits, hints);
    return new Lower(hints.toString(), sold);
  }

  /** A tenth of the time so far. */
  private Duration graceForHints() {
    Duration grace = LEAST_GRACE_FOR_HINTS.plusNanos((System.nanoTime() - start) / 10);
    return grace.compareTo(MOST_GRACE_FOR_HINTS) < 0 ? grace : MOST_GRACE_FOR_HINTS;
  }

  private Prover prover(Engine engine) {
    return settings.provers.apply(engine);
  }
}
