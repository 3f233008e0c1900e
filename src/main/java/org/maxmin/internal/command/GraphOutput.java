package org.maxmin.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.TextReport;
import org.maxmin.io.AtomicFile;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import picocli.CommandLine.Option;

/** The flag of every command that writes graphs, and the writing. */
public final class GraphOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write here, gzipped if the name ends in .gz (default: standard output).")
  private @Nullable Path file;

  private boolean warnedOfSides;

  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** The format or model that {@code --to} names, or else the file's extension. */
  public Optional<String> target(@Nullable String given) {
    if (given != null || file == null) {
      return Optional.ofNullable(given);
    }
    String name =
        String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    if (extension.equals("csv")) {
      return Optional.of(Format.EDGES.toString());
    }
    boolean known = Format.find(extension).isPresent() || ModelExport.FORMATS.contains(extension);
    return known ? Optional.of(extension) : Optional.empty();
  }

  /** Sends the content to the file, whole or not at all, or else to standard output. */
  public void emit(Terminal terminal, AtomicFile.Content content) {
    if (file != null) {
      AtomicFile.write(file, content);
      return;
    }
    try {
      content.writeTo(terminal.out());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Writes one graph of the content, and warns once if the format would lose its sides. */
  public void write(Graph graph, Format format, Writer out, Terminal terminal) {
    try {
      GraphWriter.write(graph, format, out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    boolean sideless = format == Format.GRAPH6 || format == Format.SPARSE6;
    if (sideless && !warnedOfSides && !showsItsSides(graph)) {
      warnedOfSides = true;
      terminal.warn(
          format
              + " does not record sides; read "
              + TextReport.printable(graph.name())
              + " back with --buyers "
              + graph.buyers());
    }
  }

  /**
   * A reader takes the first half for the buyers, or else goes by the edges of a connected graph.
   */
  private static boolean showsItsSides(Graph graph) {
    if (graph.buyers() == graph.items()) {
      return true;
    }
    Graph first = Component.split(graph).get(0).graph();
    return first.buyers() == graph.buyers() && first.items() == graph.items();
  }
}
