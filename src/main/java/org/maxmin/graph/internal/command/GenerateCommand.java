package org.maxmin.graph.internal.command;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.graph.internal.RegularGraphs;
import org.maxmin.internal.command.Exit;
import org.maxmin.internal.command.Flags;
import org.maxmin.internal.command.GraphOutput;
import org.maxmin.internal.command.Subcommand;
import org.maxmin.internal.command.Terminal;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a graph of a named family. */
@Command(
    name = "generate",
    description = "Write a graph of a named family.",
    footer = {
      "",
      "Families (N counts the vertices of one side):",
      "  hexagon, fano            the paper's graphs with ratios 2/3 and 5/7",
      "  cycle N                  buyer i wants the items i and i + 1",
      "  complete BUYERS [ITEMS]  every buyer wants every item",
      "  crown N                  buyer i wants every item but i",
      "  hypercube DIMENSION      the corners of a cube",
      "  grid ROWS [COLUMNS]      the squares of a board",
      "  lcf '[5,-5]^7'           the cubic graph with this LCF code",
      "  circulant N OFFSET...    buyer i wants the items i + OFFSET, modulo N",
      "  plane ORDER              the projective plane of a prime-power order",
      "  three-block D            the paper's 8/9 graph, with blocks of size D",
      "  tight DEGREE             the regular graph after Proposition 3.1",
      "  trap N                   Proposition 4.1's trap for random orders",
      "  doubling LEVEL           Appendix B's graph, with N = 2^LEVEL",
      "  kinds BASE [COPIES...]   an edge of BASE wants all copies of its vertices;",
      "                           BASE is K5, K5,5, C7, 1-2,2-3,1-3, graph6 or a file",
      "  inclusion N K B [COPIES] a B-set of N points wants all copies of its K-sets",
      "  regular N DEGREE         a random regular graph",
      "  planted N EDGES          a random graph around a perfect matching",
      "",
      "Examples:",
      "  maxmin generate plane 4 --output plane-4.mtx",
      "  maxmin generate fano --copies 3 | maxmin solve -",
      "  maxmin generate kinds K5,5 | maxmin solve -",
      "  maxmin generate regular 12 3 --count 1000 --to graph6 | maxmin census"
    })
public final class GenerateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FAMILY", description = "One of the families below.")
  private String name;

  @Parameters(index = "1..*", paramLabel = "NUMBER", description = "What the family takes.")
  private List<String> numbers = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "FORMAT",
      description =
          "mtx, graph6, sparse6, edges, matrix, adjacency, json, dot or tikz (default: by the"
              + " extension of --output, else mtx).")
  private @Nullable String to;

  @Mixin private GraphOutput output;

  @Option(names = "--copies", paramLabel = "N", description = "Join N disjoint copies into one.")
  private int copies = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of a random graph (default: 0).")
  private @Nullable Long seed;

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "Write N random graphs, with successive seeds, as graph6, sparse6 or json.")
  private long count = 1;

  @Option(
      names = "--all",
      description = "For regular: every connected graph once, as graph6, sparse6 or json.")
  private boolean all;

  @Spec private CommandSpec spec;

  private long written;
  private boolean complete;

  @Override
  public int run(Terminal terminal) {
    FamilyName family = FamilyName.named(name);
    Format format = GraphWriter.formatNamed(output.target(to).orElse(all ? "graph6" : "mtx"));
    if (!family.random() && (seed != null || count != 1)) {
      throw new BadInputException("--seed and --count are for the families regular and planted");
    }
    if (count < 1) {
      throw new BadInputException("--count must be at least 1, not " + count);
    }
    if (family != FamilyName.REGULAR) {
      Flags.refuse(spec, "is for the family regular", "--all");
    }
    if (all) {
      Flags.refuse(spec, "does not go with --all", "--seed", "--count");
    }
    if ((count > 1 || all) && !format.holdsManyGraphs()) {
      throw new BadInputException(
          (all ? "--all" : "--count") + " needs --to graph6, sparse6 or json");
    }
    output.emit(
        terminal,
        out -> complete = make(family, terminal, graph -> write(graph, format, out, terminal)));
    return complete ? Exit.DONE : Exit.STOPPED;
  }

  /** Hands over graphs while {@code each} returns true; returns whether none is missing. */
  private boolean make(FamilyName family, Terminal terminal, Predicate<Graph> each) {
    if (all) {
      int[] given = family.numbers(String.join(" ", numbers));
      String stem = "regular-" + given[0] + "-" + given[1] + "-number-";
      return RegularGraphs.forEach(
          given[0], given[1], graph -> each.test(graph.toGraph(stem + (written + 1))));
    }
    boolean goesOn = true;
    while (written < count && goesOn) {
      goesOn = each.test(family.make(numbers, (seed == null ? 0 : seed) + written, terminal.in()));
    }
    return written == count;
  }

  private boolean write(Graph graph, Format format, Writer out, Terminal terminal) {
    output.write(copies == 1 ? graph : Families.copies(graph, copies), format, out, terminal);
    written++;
    return !terminal.interrupted().getAsBoolean();
  }
}
