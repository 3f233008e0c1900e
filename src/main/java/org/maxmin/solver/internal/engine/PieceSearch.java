package org.maxmin.solver.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.maxmin.game.Bounds;
import org.maxmin.game.Limits;
import org.maxmin.graph.Graph;
import org.maxmin.heuristic.Heuristics;
import org.maxmin.heuristic.Proposal;
import org.maxmin.internal.run.Threads;
import org.maxmin.solver.internal.parts.Packing;
import org.maxmin.solver.internal.parts.Part;
import org.maxmin.solver.internal.parts.Piece;
import org.maxmin.solver.internal.parts.Refutation;
import org.maxmin.solver.internal.parts.Subgraph;
import org.maxmin.solver.internal.search.Search;

/**
 * Raises the sum of the losses of a part's pieces. It cuts the part into regions, searches each,
 * and keeps whatever proves more than the pieces inside. Regions grow until most are beyond the
 * search, and then start small again, cut elsewhere and with more effort. A piece that is larger
 * than the regions may have been cut badly, so it must now and then beat what they find in its
 * place.
 */
final class PieceSearch {
  private static final int FIRST_SIZE = 8;
  private static final int LARGEST_SIZE = 2_000;
  private static final long FIRST_EFFORT = 100;
  private static final long LOOKS_TO_BEGIN = 10;
  private static final int MOST_REMEMBERED = 1 << 20;

  private final Part part;
  private final Run run;
  private final long lemmaBytes;
  private final SplittableRandom random;
  private final Effort turn = new Effort();
  private final Queue<int[]> pending = new ConcurrentLinkedQueue<>();

  /** The effort that each region has had, by a hash of its items; a clash only skips a region. */
  private final Map<Long, Long> tried = new ConcurrentHashMap<>();

  /** How many more regions of this size the search has settled than not. */
  private final AtomicInteger settledLead = new AtomicInteger();

  /** The best piece that each region has given, by the same hash. */
  private final Map<Long, Piece> proven = new ConcurrentHashMap<>();

  /** The pieces before this cut, and what has become of those that were kept. */
  private Packing before;

  private Packing packing;
  private int size;
  private long effort = FIRST_EFFORT;

  PieceSearch(Part part, Run run, long lemmaBytes) {
    this.part = part;
    this.run = run;
    this.lemmaBytes = lemmaBytes;
    random = new SplittableRandom(run.limits().seed());
    packing = new Packing(part.graph(), List.of());
    before = packing;
  }

  /** Goes on until the turn is over. A region that it has begun is ended at later turns' cost. */
  void work(long looks) {
    run.activity().enter(Phase.PIECES);
    turn.grant(looks);
    while (!part.bounds().settled() && !run.limits().reached() && !turn.spend()) {
      if (pending.isEmpty()) {
        cutIntoRegions(turn.counting(run.limits()));
      }
      Queue<Piece> better = new ConcurrentLinkedQueue<>();
      Threads.all(
          run.limits(),
          (member, own) -> {
            for (int[] region;
                !own.reached() && !turn.spend() && (region = pending.poll()) != null; ) {
              search(region, own, better);
            }
          });
      packing = packing.with(new ArrayList<>(better));
      part.offer(before.orBetter(packing).completed());
    }
  }

  private void cutIntoRegions(Limits limits) {
    int largest = Math.min(LARGEST_SIZE, 3 * part.graph().items() / 4);
    boolean outgrown = settledLead.getAndSet(0) < 0;
    effort *= outgrown ? 2 : 1;
    size = size == 0 || size >= largest || outgrown ? FIRST_SIZE : Math.min(largest, size * 3 / 2);
    if (tried.size() > MOST_REMEMBERED) {
      tried.clear();
      proven.clear();
    }
    // A target set that no region could hold may yet fall into smaller ones.
    List<Piece> kept =
        part.pieces().stream()
            .filter(piece -> piece.reason() != Piece.Reason.TARGETS || piece.items().length <= size)
            .toList();
    before = new Packing(part.graph(), kept);
    packing = new Packing(part.graph(), kept.stream().filter(piece -> !challenges(piece)).toList());
    packing.addTargets(size, random, limits);
    packing.candidates(size, random, limits).stream()
        .sorted(Comparator.comparingInt(region -> region.length))
        .forEach(pending::add);
  }

  private boolean challenges(Piece piece) {
    return piece.reason() == Piece.Reason.SEARCH
        && piece.items().length > size
        && random.nextBoolean();
  }

  private void search(int[] region, Limits limits, Queue<Piece> better) {
    int known = Piece.totalLoss(packing.within(region));
    long hash = Arrays.stream(region).asLongStream().reduce(1, (h, v) -> h * 1_000_003 + v);
    Piece earlier = proven.get(hash);
    if (earlier != null && earlier.loss() > known && Arrays.equals(earlier.items(), region)) {
      better.add(earlier);
      return;
    }
    long question = 1_000_003 * hash + known;
    if (tried.getOrDefault(question, 0L) >= effort) {
      return;
    }
    Graph graph = new Subgraph(part.graph(), region).graph();
    Proposal start = Heuristics.peel().propose(graph, turn.counting(limits));
    Bounds bounds =
        new Bounds(start.order(), start.guarantee().orElseThrow(), region.length - known);
    if (!bounds.settled()) {
      Search search = run.openPiece(graph, bounds, lemmaBytes / run.limits().threads());
      try {
        turn.charge(LOOKS_TO_BEGIN + Effort.run(search, limits, effort));
        if (search.provenLoss() > known) {
          Refutation proof = run.keep(search, share -> {});
          Piece piece = new Piece(Piece.Reason.SEARCH, region, search.provenLoss(), proof);
          proven.put(hash, piece);
          better.add(piece);
        }
      } finally {
        run.release(search);
      }
    }
    tried.put(question, bounds.settled() ? Prover.ANY_EFFORT : effort);
    settledLead.addAndGet(bounds.settled() ? 1 : -1);
  }
}
