package org.maxmin.io.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;

/**
 * Ways to read a file, each given by its flags.
 *
 * <p>A reader throws a doubt where it cannot choose, and hands one to {@link Source#suspect} where
 * it has chosen but may be wrong. The file is then read again under each choice, so a message names
 * only flags that do give a graph, and choices that give the same graph are no doubt at all.
 */
public final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long line;
  private final String what;
  private final transient List<List<Flag>> choices;

  public Doubt(long line, String what, List<List<Flag>> choices) {
    super(what, null, false, false);
    this.line = line;
    this.what = what;
    this.choices = choices;
  }

  /** The reader's graph, with a warning for each other that it suspects; or a refusal. */
  public static Graph settle(Source source, Function<Source, Graph> reader) {
    Map<Graph, List<Flag>> found = new LinkedHashMap<>();
    List<BadInputException> faults = new ArrayList<>();
    try {
      Graph graph = source.finish(reader.apply(source));
      for (Doubt suspicion; (suspicion = source.suspicions.poll()) != null; ) {
        found.clear();
        suspicion.tryEach(source, reader, List.of(), found, faults);
        found.remove(graph);
        if (!found.isEmpty()) {
          source.warn(suspicion.line, suspicion.what + "; otherwise use " + offer(found));
        }
      }
      return graph;
    } catch (Doubt doubt) {
      doubt.tryEach(source, reader, List.of(), found, faults);
      if (found.size() > 1) {
        throw source.fault(doubt.line, doubt.what + "; use " + offer(found));
      }
      if (faults.isEmpty()) {
        return settle(source.with(found.values().iterator().next(), false), reader);
      }
      // The reading that fails may be the true one, of a damaged file.
      String other = found.isEmpty() ? "" : "; or use " + offer(found);
      throw new BadInputException(faults.get(0).getMessage() + other);
    }
  }

  private void tryEach(
      Source source,
      Function<Source, Graph> reader,
      List<Flag> before,
      Map<Graph, List<Flag>> found,
      List<BadInputException> faults) {
    for (List<Flag> choice : choices) {
      List<Flag> flags = Stream.concat(before.stream(), choice.stream()).toList();
      Source trial = source.with(flags, true);
      try {
        if (!Collections.disjoint(before, choice) || !flags.stream().allMatch(trial::allows)) {
          throw source.fault(line, what);
        }
        found.putIfAbsent(trial.finish(reader.apply(trial)), flags);
      } catch (Doubt further) {
        further.tryEach(source, reader, flags, found, faults);
      } catch (BadInputException fault) {
        faults.add(fault);
      }
    }
  }

  private static String offer(Map<Graph, List<Flag>> found) {
    List<String> offers = new ArrayList<>();
    found.forEach(
        (graph, flags) -> {
          String all = String.join(" ", flags.stream().map(flag -> flag.spelling).toList());
          String size = graph.buyers() + " buyers, " + graph.items() + " items, " + graph.edges();
          offers.add(all + " for " + flags.get(flags.size() - 1).meaning + " (" + size + " edges)");
        });
    return String.join(", or ", offers);
  }
}
