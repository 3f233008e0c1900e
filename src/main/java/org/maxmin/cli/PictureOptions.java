package org.maxmin.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;
import org.maxmin.report.GameFigure;
import org.maxmin.report.GamePage;
import picocli.CommandLine.Option;

/** The flags of every command that can draw the game it found. */
final class PictureOptions {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a self-contained page that steps through the game.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "FILE", description = "Write the game as an SVG figure.")
  private @Nullable Path svg;

  /** Whether any picture was asked for. */
  boolean wanted() {
    return html != null || svg != null;
  }

  /** Refuses now, before a long run, the files that could not be written after it. */
  void requireWritable() {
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

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Writes what was asked for. The first line of the caption is its headline. */
  void write(Play play, List<String> captionLines) {
    if (html != null) {
      AtomicFile.write(html, out -> GamePage.write(play, captionLines, out));
    }
    if (svg != null) {
      AtomicFile.write(svg, out -> GameFigure.write(play, captionLines, out));
    }
  }
}
