package org.maxmin.picture.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;
import org.maxmin.picture.internal.GameFigure;
import org.maxmin.picture.internal.GamePage;
import org.maxmin.picture.internal.GameTikz;
import picocli.CommandLine.Option;

/** The flags of every command that can draw the game it found. */
public final class PictureOptions {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write a self-contained page that steps through the game.")
  private @Nullable Path html;

  @Option(names = "--svg", paramLabel = "FILE", description = "Write the game as an SVG figure.")
  private @Nullable Path svg;

  @Option(names = "--tikz", paramLabel = "FILE", description = "Write the game as a TikZ figure.")
  private @Nullable Path tikz;

  /** Whether any picture was asked for. */
  public boolean wanted() {
    return !files().isEmpty();
  }

  /** Refuses now, before a long run, the files that could not be written after it. */
  public void requireWritable() {
    files().forEach(AtomicFile::requireWritable);
    if (files().stream().map(PictureOptions::absolute).distinct().count() < files().size()) {
      throw new BadInputException("--html, --svg and --tikz must name different files");
    }
  }

  private List<Path> files() {
    return Stream.of(html, svg, tikz).filter(Objects::nonNull).toList();
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  /** Writes what was asked for. The first line of the caption is its headline. */
  public void write(Play play, List<String> captionLines) {
    if (html != null) {
      AtomicFile.write(html, out -> GamePage.write(play, captionLines, out));
    }
    if (svg != null) {
      AtomicFile.write(svg, out -> GameFigure.write(play, captionLines, out));
    }
    if (tikz != null) {
      AtomicFile.write(tikz, out -> GameTikz.write(play, captionLines, out));
    }
  }
}
