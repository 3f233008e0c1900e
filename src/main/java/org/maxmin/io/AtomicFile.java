package org.maxmin.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.maxmin.graph.BadInputException;

/** Writes a text file whole or not at all: a failure leaves any earlier file as it was. */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Produces the text of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes UTF-8, gzipped if the name ends in {@code .gz}. A refusal by the system is bad input.
   */
  public static void write(Path file, Content content) {
    boolean gzip = file.toString().endsWith(".gz");
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or a pipe must be written to, never replaced.
        stream(file, gzip, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file, gzip, content);
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("write", file, failure);
    } catch (UncheckedIOException failure) {
      throw BadInputException.cannot("write", file, new IOException(failure.getMessage(), failure));
    }
  }

  /** Refuses now, before a long run, a file that could not be written after it. */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": cannot write: it is a folder");
    }
    try {
      if (!Files.exists(file) || Files.isRegularFile(file)) {
        Files.delete(Files.createFile(draftBeside(file)));
      }
    } catch (IOException failure) {
      throw BadInputException.cannot("write", file, failure);
    }
  }

  private static void replace(Path file, boolean gzip, Content content) throws IOException {
    Path draft = Files.createFile(draftBeside(file));
    try {
      stream(draft, gzip, content);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path draftBeside(Path file) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return file.resolveSibling(".maxmin-" + unique + ".tmp");
  }

  private static void stream(Path file, boolean gzip, Content content) throws IOException {
    try (OutputStream bytes = Files.newOutputStream(file);
        Writer out =
            new OutputStreamWriter(
                gzip ? new FastGzip(bytes) : new BufferedOutputStream(bytes, BUFFER_BYTES),
                UTF_8)) {
      content.writeTo(out);
    }
  }

  /** Certificates reach gigabytes, where the default level would take longer than the proof. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
