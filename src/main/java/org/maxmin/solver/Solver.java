package org.maxmin.solver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.search.tree.Rule;

/**
 * Solves the game exactly. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Solution solution = Solver.using(Engine.AUTO).solve(GraphReader.read(path));
 * }</pre>
 */
public final class Solver {
  private final Settings settings;

  private Solver(Settings settings) {
    this.settings = settings;
  }

  /** A solver with {@link Limits#none}, whose lemmas may take up to half the heap. */
  public static Solver using(Engine engine) {
    return new Solver(new Settings(engine));
  }

  public Solver withLimits(Limits limits) {
    return changed(copy -> copy.limits = limits);
  }

  /** Also writes a proof of the bounds, gzipped if the name ends in {@code .gz}. */
  public Solver withCertificate(Path file) {
    return changed(copy -> copy.certificate = file);
  }

  /** Sets the format to 1 or 2. By default it is 1 for every graph that format 1 can take. */
  public Solver withCertificateFormat(int format) {
    if (format != 1 && format != 2) {
      throw new BadInputException("the certificate format must be 1 or 2, not " + format);
    }
    return changed(copy -> copy.format = format);
  }

  /** Saves the work in this folder as it goes, and goes on from what is saved there. */
  public Solver withCheckpoint(Path folder) {
    return changed(copy -> copy.checkpoint = folder);
  }

  /** Also runs the other engines, each from the same start, and compares. */
  public Solver withCrossCheck() {
    return changed(copy -> copy.crossCheck = true);
  }

  /** Caps the search's lemmas. Less memory costs time and changes no value. */
  public Solver withLemmaMemory(long bytes) {
    return changed(copy -> copy.lemmaBytes = bytes);
  }

  public Solver withProgress(Progress window) {
    return changed(copy -> copy.progress = window);
  }

  /** Also fills {@link Solution#stats}. */
  public Solver withStats() {
    return changed(copy -> copy.counts = true);
  }

  /**
   * Switches off these rules of the search, to measure them. That changes no value. Their names may
   * change from release to release.
   */
  public Solver withoutRules(Set<String> names) {
    Set<Rule> rules = names.stream().map(Solver::rule).collect(Collectors.toSet());
    return changed(copy -> copy.without = rules);
  }

  private static Rule rule(String name) {
    Map<String, Rule> known = new LinkedHashMap<>();
    for (Rule rule : Rule.values()) {
      known.put(flagOf(rule.name()), rule);
    }
    Rule rule = known.get(flagOf(name));
    if (rule == null) {
      throw new BadInputException(
          "no rule is called '" + name + "'; there are " + String.join(", ", known.keySet()));
    }
    return rule;
  }

  private static String flagOf(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Solver changed(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Solver(copy);
  }

  /**
   * The value of the graph or, if a limit is reached first, true bounds on it.
   *
   * @throws BadInputException if the graph has no edge or is too large for a certificate format
   *     that was asked for, or if the certificate's folder or the checkpoint is unusable
   * @throws UnsavedCertificateException with the solution, if writing either of them fails later
   * @throws org.maxmin.game.CheckFailedException if two independent results disagree
   */
  public Solution solve(Graph graph) {
    return new Solve(graph, settings).run();
  }
}
