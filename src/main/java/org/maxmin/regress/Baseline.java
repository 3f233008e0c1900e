package org.maxmin.regress;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.maxmin.graph.Graph;

/** The results of an earlier run, found again by each graph's content. Immutable. */
public final class Baseline {
  private static final int ID_BYTES = 8;

  /** A graph by its id, and a heuristic by its name. */
  record Key(String id, String heuristic) {
    static Key of(Case each) {
      return new Key(each.subject().id(), each.heuristic());
    }
  }

  /** What was found for a key. The graph's name is kept only for people who read the file. */
  record Entry(String name, Range optimum, int achieved, OptionalInt guarantee) {}

  private final long seed;
  private final Map<Key, Entry> entries;

  Baseline(long seed, Map<Key, Entry> entries) {
    this.seed = seed;
    this.entries = entries;
  }

  /** A baseline without entries, for runs with this seed. */
  public static Baseline empty(long seed) {
    return new Baseline(seed, Map.of());
  }

  /** Reads a stored baseline; any other file is bad input. */
  public static Baseline read(Path file) {
    return BaselineFile.read(file);
  }

  /** Writes the file whole or not at all. */
  public void write(Path file) {
    BaselineFile.write(seed, entries, file);
  }

  /** The seed of its run. Under another, heuristics that draw at random are not comparable. */
  public long seed() {
    return seed;
  }

  /**
   * Replaces all entries of the heuristics in these cases, which must have orders. Of a worst case
   * that is not known exactly it keeps the lower bound.
   */
  public Baseline updatedWith(List<Case> cases) {
    Map<Key, Entry> updated = new LinkedHashMap<>(entries);
    Set<String> rerun = heuristicsOf(cases);
    updated.keySet().removeIf(key -> rerun.contains(key.heuristic()));
    for (Case each : cases) {
      Range optimum = each.subject().optimum();
      int achieved = each.achieved().orElseThrow().lower();
      updated.put(
          Key.of(each), new Entry(each.subject().name(), optimum, achieved, each.guarantee()));
    }
    return new Baseline(seed, updated);
  }

  /** The case, failed if it is provenly worse than the baseline's, or contradicts its optimum. */
  public Case judge(Case now) {
    Entry before = entries.get(Key.of(now));
    if (before == null || now.verdict().failed()) {
      return now;
    }
    int sold = now.achieved().map(Range::upper).orElse(before.achieved());
    if (sold < before.achieved()) {
      return now.judged(Verdict.DROP, differs("sells " + sold, before.achieved()));
    }
    int promised = now.guarantee().orElse(0);
    if (now.achieved().isPresent() && promised < before.guarantee().orElse(0)) {
      String promise = "promises " + (promised == 0 ? "nothing" : promised);
      return now.judged(Verdict.GUARANTEE_DROP, differs(promise, before.guarantee().getAsInt()));
    }
    Range optimum = now.subject().optimum();
    if (before.optimum().upper() < optimum.lower() || before.optimum().lower() > optimum.upper()) {
      return now.judged(
          Verdict.OPTIMUM_CHANGED, differs("the optimum is " + optimum, before.optimum()));
    }
    return now;
  }

  private static String differs(String now, Object before) {
    return now + ", and " + before + " in the baseline";
  }

  /** Whether the baseline has anything to compare the case with. */
  public boolean covers(Case each) {
    return entries.containsKey(Key.of(each));
  }

  /** How many entries of these cases' heuristics are about graphs that none of them is about. */
  public long unvisitedBy(List<Case> cases) {
    Set<String> run = heuristicsOf(cases);
    Set<Key> visited = cases.stream().map(Key::of).collect(Collectors.toSet());
    return entries.keySet().stream()
        .filter(key -> run.contains(key.heuristic()) && !visited.contains(key))
        .count();
  }

  private static Set<String> heuristicsOf(List<Case> cases) {
    return cases.stream().map(Case::heuristic).collect(Collectors.toSet());
  }

  Optional<Entry> entry(String id, String heuristic) {
    return Optional.ofNullable(entries.get(new Key(id, heuristic)));
  }

  /** The numbering of the vertices counts, since a heuristic may break ties by it. */
  static String idOf(Graph graph) {
    StringBuilder text = new StringBuilder(graph.buyers() + " " + graph.items() + "\n");
    for (int buyer = 0; buyer < graph.buyers(); buyer++) {
      for (int item : graph.itemsOf(buyer)) {
        text.append(buyer + 1).append(' ').append(item + 1).append('\n');
      }
    }
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.toString().getBytes(UTF_8));
      return HexFormat.of().formatHex(digest, 0, ID_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
