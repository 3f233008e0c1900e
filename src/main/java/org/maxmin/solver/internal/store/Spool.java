package org.maxmin.solver.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.UUID;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import org.maxmin.solver.internal.parts.Refutation;

/** One file in which finished refutations wait for the certificate. It is made on first use. */
public final class Spool implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Where one refutation lies. */
  record Entry(Spool spool, long start, long size, long checksum) implements Refutation {
    @Override
    public void writeTo(Writer out, DoubleConsumer share) throws IOException {
      ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(BUFFER_BYTES, size));
      CRC32 read = new CRC32();
      for (long done = 0; done < size; done += buffer.position()) {
        buffer.clear().limit((int) Math.min(buffer.capacity(), size - done));
        if (spool.channel().read(buffer, start + done) < 0) {
          throw new EOFException(spool.file + " is cut short");
        }
        read.update(buffer.array(), 0, buffer.position());
        out.write(new String(buffer.array(), 0, buffer.position(), US_ASCII));
        share.accept((double) done / size);
      }
      if (read.getValue() != checksum) {
        throw new IOException(spool.file + " was changed");
      }
    }
  }

  private final Path file;
  private final Set<? extends OpenOption> options;
  private @Nullable FileChannel channel;

  private Spool(Path file, Set<? extends OpenOption> options) {
    this.file = file;
    this.options = options;
  }

  /** A spool in this folder that leaves nothing behind. */
  public static Spool temporary(Path folder) {
    Path file = folder.resolve(".maxmin-" + UUID.randomUUID() + ".tmp");
    return new Spool(file, Set.of(CREATE, READ, WRITE, DELETE_ON_CLOSE));
  }

  /** A spool that adds to this file, and keeps it. */
  static Spool lasting(Path file) {
    return new Spool(file, Set.of(CREATE, READ, WRITE));
  }

  /** Copies the lines, so that their source can be closed. */
  public synchronized Refutation keep(Refutation source, DoubleConsumer share) {
    try {
      FileChannel end = channel();
      long start = end.size();
      var bytes =
          new CheckedOutputStream(Channels.newOutputStream(end.position(start)), new CRC32());
      Writer out = new OutputStreamWriter(bytes, US_ASCII);
      source.writeTo(out, share);
      out.flush();
      return new Entry(this, start, end.size() - start, bytes.getChecksum().getValue());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns once all that was kept is on the disk. */
  synchronized void force() throws IOException {
    if (channel != null) {
      channel.force(false);
    }
  }

  private synchronized FileChannel channel() throws IOException {
    if (channel == null) {
      channel = FileChannel.open(file, options);
    }
    return channel;
  }

  @Override
  public synchronized void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
