package org.maxmin.explore.hunt.internal.command;

import static org.maxmin.explore.census.internal.command.CensusReport.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.hunt.internal.against.BadGraph;
import org.maxmin.explore.internal.Folders;
import org.maxmin.game.Fraction;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;
import org.maxmin.io.AtomicFile;
import org.maxmin.io.Format;
import org.maxmin.io.Graph6;
import org.maxmin.io.GraphWriter;

/** Saves and words the outcomes of a hunt against a heuristic, for people or as JSON. */
final class AgainstReport {
  private final long start = System.nanoTime();
  private final boolean json;
  private final @Nullable Fraction below;
  private final @Nullable Path folder;

  AgainstReport(boolean json, @Nullable Fraction below, @Nullable Path folder) {
    this.json = json;
    this.below = below;
    this.folder = folder;
    if (folder != null) {
      Folders.prepare(folder);
    }
  }

  String found(String heuristic, BadGraph bad, long walks) {
    Graph graph = bad.graph();
    Play play = bad.worst().play();
    String graph6 = Graph6.encode(graph);
    String order = TextReport.labels(play.order().labels(graph));
    String arrivals = TextReport.labels(play.arrivals().labels(graph));
    String digest = HexFormat.of().toHexDigits((graph6 + order).hashCode());
    String stem = "sells-" + play.sold() + "-of-" + graph.items() + "-" + digest;
    Path orderFile = saved(stem + ".order", order);
    Path arrivalsFile = saved(stem + ".arrivals", arrivals);
    Path file = folder == null ? null : folder.resolve(stem + ".mtx");
    if (file != null) {
      GraphWriter.write(graph.withName(stem), Format.MTX, file);
    }
    if (json) {
      JsonLine line =
          line("found", heuristic, walks)
              .put("size", graph.items())
              .put("loss", play.loss())
              .put("achieved", play.sold())
              .put("ratio", bad.share())
              .put("exact", bad.worst().exact())
              .put("guarantee", bad.guarantee().isPresent() ? bad.guarantee().getAsInt() : null)
              .put("graph6", graph6)
              .play(play)
              .put("file", file)
              .put("orderFile", orderFile)
              .put("arrivalsFile", arrivalsFile);
      return HuntReport.withSymmetry(line, graph).toString();
    }
    String sells = (bad.worst().exact() ? " sells " : " sells at most ") + play.sold();
    List<String> lines = new ArrayList<>();
    lines.add(
        row(
            "found",
            TextReport.printable(heuristic)
                + sells
                + " of "
                + graph.items()
                + ", ratio "
                + bad.share()
                + after(walks)));
    if (bad.breaksGuarantee()) {
      lines.add(row("  broken", "it promised " + bad.guarantee().getAsInt()));
    }
    lines.add(row("  graph6", graph6));
    lines.addAll(HuntReport.symmetry(graph));
    lines.add(row("  order", order));
    lines.add(row("  arrivals", arrivals));
    if (file != null) {
      lines.add(row("  graph", TextReport.printable(file + ", with .order and .arrivals")));
    }
    return String.join(System.lineSeparator(), lines);
  }

  private @Nullable Path saved(String name, String line) {
    Path file = folder == null ? null : folder.resolve(name);
    if (file != null) {
      AtomicFile.write(file, out -> out.write(line + "\n"));
    }
    return file;
  }

  String nothing(String heuristic, boolean impossible, long walks) {
    String status = impossible ? "none" : "unknown";
    String why = impossible ? "every order sells at least half" : "no such graph" + after(walks);
    return json ? line(status, heuristic, walks).toString() : row(status, why);
  }

  private static String after(long walks) {
    return ", after " + walks + (walks == 1 ? " walk" : " walks");
  }

  private JsonLine line(String status, String heuristic, long walks) {
    return JsonLine.versioned()
        .put("status", status)
        .put("method", "against")
        .put("heuristic", heuristic)
        .put("below", below)
        .put("walks", walks)
        .seconds((System.nanoTime() - start) / 1e9);
  }
}
