package org.maxmin.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.maxmin.adversary.internal.Starver;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.graph.Automorphisms;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.internal.OrderSearch;
import org.maxmin.internal.run.Threads;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.lemma.Symmetry;
import org.maxmin.solver.internal.search.proof.ProofLog;
import org.maxmin.solver.internal.search.sets.SetGraph;
import org.maxmin.solver.internal.search.tree.Branching;
import org.maxmin.solver.internal.search.tree.Counters;
import org.maxmin.solver.internal.search.tree.Knowledge;
import org.maxmin.solver.internal.search.tree.Refuter;
import org.maxmin.solver.internal.search.tree.Refuter.Verdict;
import org.maxmin.solver.internal.search.tree.Rule;

/**
 * Shares the work out, in rounds of growing length.
 *
 * <p>Each round works on the least loss not yet proven, so that a stopped run has an upper bound.
 * Where the bounds are close, it also asks whether the best order can be beaten; where they are far
 * apart, that is hopeless and local search gets the time. A lemma holds whatever loss is in
 * question, so no round repeats another.
 */
final class Rounds {
  private static final long FIRST_ROUND_WORK = 2_000;
  private static final long LEAST_WORK_FOR_THREADS = 30_000;
  private static final double GROWTH = 0.5;
  private static final int WIDEST_CLOSE_GAP = 4;
  private static final int WALK_STEPS = 50;
  private static final double WALK_GROWTH = 0.7;
  private static final int WALK_STEPS_WHEN_FAR = 8;
  private static final int LEADING_KINDS_SHARE = 8;
  private static final int WORK_OF_A_KINDS_CASE = 4;
  private static final int BUSY_SLOTS = 1 << 14;

  /** The parts of a round. */
  private enum Turn {
    LOCAL_SEARCH,
    KINDS,
    LOSS_OF_BEST_ORDER,
    NEXT_LOSS
  }

  private static final List<Turn> TURNS = List.of(Turn.values());

  final KindsProver kinds;
  private final Graph graph;
  private final SetGraph sets;
  private final Bounds bounds;
  private final Set<Rule> rules;
  private final LemmaStore lemmas;
  private final @Nullable ProofLog proof;
  private final List<Counters> counters = new ArrayList<>();
  private final List<Refuter> refuters = new ArrayList<>();
  private final List<OrderSearch> walks = new ArrayList<>();
  private volatile @Nullable Knowledge shared;
  private SplittableRandom random = new SplittableRandom(0);
  private volatile Limits walkLimits = Limits.none();
  private volatile int provenLoss;
  private long mostLemmaBytes;
  private int round;

  /** Where the last call stopped: the round's work, and what is left of that in this turn. */
  private Turn turn = Turn.NEXT_LOSS;

  private long work;
  private long workLeft;

  Rounds(
      Graph graph,
      SetGraph sets,
      Bounds bounds,
      Set<Rule> rules,
      LemmaStore lemmas,
      @Nullable ProofLog proof) {
    this.graph = graph;
    this.sets = sets;
    this.bounds = bounds;
    this.rules = rules;
    this.lemmas = lemmas;
    this.proof = proof;
    kinds = new KindsProver(sets);
    provenLoss = proof == null ? 0 : proof.loss();
  }

  void play(Limits limits) {
    if (refuters.isEmpty() && isOpen(limits)) {
      prepare(limits);
    }
    while (isOpen(limits)) {
      if (workLeft <= 0) {
        nextTurn();
      }
      int members = work < LEAST_WORK_FOR_THREADS ? 1 : Math.min(limits.threads(), refuters.size());
      workLeft -=
          switch (turn) {
            case LOCAL_SEARCH -> walk(members, limits);
            case KINDS -> starveKinds(limits);
            case LOSS_OF_BEST_ORDER -> decide(bounds.lower(), members, limits);
            case NEXT_LOSS -> decide(bounds.upper() - 1, members, limits);
          };
    }
  }

  int provenLoss() {
    return provenLoss;
  }

  double shareDone() {
    Knowledge known = shared;
    return known == null ? 0 : new Estimate(known).shareDone(graph.items() - bounds.upper() + 1);
  }

  long nodes() {
    return counters.stream().mapToLong(Counters::nodes).sum();
  }

  long work() {
    long sum = 0;
    for (Refuter refuter : refuters) {
      sum += refuter.work();
    }
    return sum;
  }

  Map<String, Object> stats() {
    refuters.forEach(Refuter::counters);
    Map<String, Object> stats = Counters.total(counters);
    stats.put("kindsCases", kinds.cases());
    stats.put("lemmaBytes", Math.max(mostLemmaBytes, lemmas.bytes()));
    return stats;
  }

  void retire() {
    refuters.forEach(Refuter::counters);
    mostLemmaBytes = Math.max(mostLemmaBytes, lemmas.bytes());
    shared = null;
    refuters.clear();
    walks.clear();
    lemmas.clear();
  }

  private void nextTurn() {
    turn = TURNS.get((TURNS.indexOf(turn) + 1) % TURNS.size());
    if (turn == Turn.LOCAL_SEARCH) {
      round++;
      work = FIRST_ROUND_WORK + (long) (GROWTH * refuters.get(0).work());
    }
    int gap = bounds.upper() - bounds.lower();
    boolean aboutBest = turn == Turn.LOSS_OF_BEST_ORDER;
    workLeft = aboutBest ? work / Math.max(1, gap - 1) : work;
    if (aboutBest && gap > WIDEST_CLOSE_GAP) {
      nextTurn();
    }
  }

  private boolean isOpen(Limits limits) {
    return !bounds.settled() && !limits.reached();
  }

  private void prepare(Limits limits) {
    random = new SplittableRandom(limits.seed());
    Symmetry symmetry =
        new Symmetry(
            sets, rules.contains(Rule.SYMMETRY) ? Automorphisms.of(graph).chain() : List.of());
    AtomicLongArray busy = limits.threads() > 1 ? new AtomicLongArray(BUSY_SLOTS) : null;
    Knowledge known =
        new Knowledge(sets, rules, lemmas, symmetry.isTrivial() ? null : symmetry, proof, busy);
    shared = known;
    for (int thread = 0; thread < limits.threads(); thread++) {
      refuters.add(new Refuter(known, () -> new Starver(graph)));
      counters.add(refuters.get(thread).counters());
    }
  }

  /** While kinds hold the best bound, they get a larger share. Returns the work spent. */
  private long starveKinds(Limits limits) {
    long start = kinds.cases();
    int factor = kinds.provenLoss() == provenLoss ? LEADING_KINDS_SHARE : 1;
    long end = start + 1 + factor * workLeft / WORK_OF_A_KINDS_CASE;
    Limits share = limits.withStop(() -> kinds.cases() >= end);
    while (rules.contains(Rule.KINDS) && sets.hasTwins() && !kinds.exhausted() && isOpen(share)) {
      kinds.prove(graph.items() - bounds.upper() + 1, share);
      conclude(kinds.provenLoss());
    }
    return limits.reached() ? (kinds.cases() - start) * WORK_OF_A_KINDS_CASE / factor : workLeft;
  }

  /** Local search helps early or not at all on close bounds, so there its share shrinks. */
  private long walk(int members, Limits limits) {
    walkLimits = limits;
    while (walks.size() < members) {
      Limits own = Limits.none().withSeed(random.nextLong()).withStop(() -> walkLimits.reached());
      walks.add(new OrderSearch(graph, bounds, own));
    }
    boolean far = bounds.upper() - bounds.lower() > WIDEST_CLOSE_GAP;
    long steps =
        (long) (WALK_STEPS * Math.pow((double) work, WALK_GROWTH))
            + (far ? WALK_STEPS_WHEN_FAR * work : 0);
    // On a few items, the first walk would outlast the whole search.
    long most = round == 1 ? Math.min(steps, (long) Math.pow(graph.items(), 4)) : steps;
    Threads.all(limits.withThreads(members), (member, unused) -> walks.get(member).walk(most));
    return work;
  }

  /** Asks whether some order sells more than so many, and returns the work spent. */
  private long decide(int sold, int members, Limits limits) {
    Refuter leader = refuters.get(0);
    long start = leader.work();
    long end = start + workLeft;
    int loss = graph.items() - sold;
    Branching branching = new Branching(round % 2 == 0, random.nextInt(graph.items()));
    Order[] better = new Order[members];
    Threads.race(
        members,
        limits,
        (member, race) -> {
          Refuter refuter = refuters.get(member);
          Limits share = member == 0 ? race.withStop(() -> leader.work() >= end) : race;
          Verdict verdict = refuter.decide(loss, branching, share);
          if (verdict == Verdict.FORCED) {
            if (proof != null) {
              proof.conclude(refuter.conclusion(), loss);
            }
            conclude(loss);
          } else if (verdict == Verdict.AVOIDED) {
            better[member] = refuter.order();
          }
        });
    for (Order order : better) {
      if (order != null) {
        adopt(graph, order, sold + 1, bounds, limits);
      }
    }
    return leader.work() - start;
  }

  private synchronized void conclude(int loss) {
    provenLoss = Math.max(provenLoss, loss);
    bounds.lowerUpper(graph.items() - loss);
  }

  /** The exact adversary may show that an order sells more than the search says, never less. */
  static void adopt(Graph graph, Order order, int sold, Bounds bounds, Limits limits) {
    Starver adversary = new Starver(graph);
    adversary.loss(order.toArray(), limits);
    if (graph.items() - adversary.starved().length < sold) {
      throw new IllegalStateException("the adversary beats an order that the search accepted");
    }
    bounds.raiseLower(order, Math.max(sold, graph.items() - adversary.mostLoss()));
  }
}
