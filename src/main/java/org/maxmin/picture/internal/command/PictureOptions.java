package org.maxmin.picture.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.TextReport;
import org.maxmin.io.AtomicFile;
import org.maxmin.picture.internal.GameFigure;
import org.maxmin.picture.internal.GamePage;
import picocli.CommandLine.Option;

/** The flags of every command that can draw the game it found. */
public final class PictureOptions {
  /** At these sizes a page takes about 4 MB, and nobody can follow its lines. */
  private static final int MOST_VERTICES_A_SIDE = 2_000;

  private static final int MOST_EDGES = 50_000;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a self-contained page that steps through the game.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "FILE", description = "Write the game as an SVG figure.")
  private @Nullable Path svg;

  /** Whether any picture was asked for. */
  public boolean wanted() {
    return html != null || svg != null;
  }

  /** Refuses now, before a long run, the files that could not be written after it. */
  public void requireWritable() {
    if (html != null) {
      AtomicFile.requireWritable(html);
    }
    if (svg != null) {
      AtomicFile.requireWritable(svg);
    }
    if (html != null && svg != null && absolute(html).equals(absolute(svg))) {
      throw new BadInputException("--html and --svg must name different files");
    }
  }

  /** Refuses now, before a long run, a graph that is too large to draw after it. */
  public void requireDrawable(Graph graph) {
    int side = Math.max(graph.buyers(), graph.items());
    if (wanted() && (side > MOST_VERTICES_A_SIDE || graph.edges() > MOST_EDGES)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s is too large to draw, with %,d vertices on a side and %,d edges; --html and --svg"
                  + " take at most %,d and %,d",
              TextReport.printable(graph.name()),
              side,
              graph.edges(),
              MOST_VERTICES_A_SIDE,
              MOST_EDGES));
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Writes what was asked for. The first line of the caption is its headline. */
  public void write(Play play, List<String> captionLines) {
    requireDrawable(play.graph());
    if (html != null) {
      AtomicFile.write(html, out -> GamePage.write(play, captionLines, out));
    }
    if (svg != null) {
      AtomicFile.write(svg, out -> GameFigure.write(play, captionLines, out));
    }
  }
}
