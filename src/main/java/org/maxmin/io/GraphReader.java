package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.internal.Encoding;
import org.maxmin.io.internal.ForeignFormats;
import org.maxmin.io.internal.Gzip;
import org.maxmin.io.internal.Source;
import org.maxmin.io.internal.graph6.Graph6Stream;

/**
 * Reads graphs in any {@link Format}, gzipped or not, telling the format from the content.
 *
 * <p>Every fault is a {@link BadInputException} that names the file and the cause. A graph is named
 * after its file, and may have no edges.
 */
public final class GraphReader {
  private static final int HEAD_BYTES = 4096;

  private GraphReader() {}

  /** The one graph in the file. */
  public static Graph read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static Graph read(Path file, ReadOptions options) {
    return only(file.toString(), keep -> forEach(file, options, keep));
  }

  /** The one graph in the text, under the name "graph". */
  public static Graph parse(String text) {
    return parse(text, ReadOptions.defaults());
  }

  public static Graph parse(String text, ReadOptions options) {
    InputStream in = new ByteArrayInputStream(text.getBytes(UTF_8));
    return only("graph", keep -> forEach(in, "graph", options, keep, g -> keep.test(g.decode())));
  }

  private static Graph only(String file, Consumer<Predicate<Graph>> reader) {
    List<Graph> graphs = new ArrayList<>();
    reader.accept(graph -> graphs.add(graph) && graphs.size() < 2);
    if (graphs.size() != 1) {
      throw new BadInputException(
          file + ": expected one graph, found " + (graphs.isEmpty() ? "none" : "several"));
    }
    return graphs.get(0);
  }

  /** Hands over the file's graphs as they are read, until the action returns false. */
  public static void forEach(Path file, ReadOptions options, Predicate<Graph> action) {
    forEach(file, options, action, line -> action.test(line.decode()));
  }

  /** The same, but lines of graph6 and sparse6 go undecoded to an action of their own. */
  public static void forEach(
      Path file, ReadOptions options, Predicate<Graph> graphs, Predicate<Graph6Line> lines) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": cannot read: it is a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      forEach(in, file.toString(), options, graphs, lines);
    } catch (IOException failure) {
      throw BadInputException.cannot("read", file, failure);
    }
  }

  /** The same for a stream, which stays open. The name serves as that of a file would. */
  public static void forEach(
      InputStream stream,
      String name,
      ReadOptions options,
      Predicate<Graph> graphs,
      Predicate<Graph6Line> lines) {
    Source source = options.source(name);
    try {
      InputStream in = Gzip.unpackIfNeeded(stream);
      in.mark(HEAD_BYTES);
      byte[] head = in.readNBytes(HEAD_BYTES);
      in.reset();
      Charset charset = Encoding.of(head);
      String start = Encoding.tidy(new String(head, charset));
      ForeignFormats.refuseBinary(source, head, start);
      if (isGraph6(source, options.format, start)) {
        new Graph6Stream(source, new InputStreamReader(in, charset))
            .forEach((at, text, alone) -> lines.test(new Graph6Line(source, at, text, alone)));
      } else {
        TextFormats.forEach(source, options.format, Encoding.read(source, in), graphs);
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("read", name, failure);
    }
  }

  private static boolean isGraph6(Source source, @Nullable Format given, String start) {
    Format format = given == null ? Format.find(source.extension()).orElse(null) : given;
    boolean named = format == Format.GRAPH6 || format == Format.SPARSE6;
    return given == null ? Graph6Stream.recognises(start, named) : named;
  }
}
