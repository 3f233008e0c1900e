package org.maxmin.io.internal;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks a gzip, and gives up on one that expands far more than any graph does. */
public final class Gzip extends GZIPInputStream {
  private static final int BUFFER_BYTES = 1 << 13;
  private static final String DAMAGED = "the gzip data is damaged or cut short";

  private final Packed packed;
  private long unpacked;

  private Gzip(Packed packed) throws IOException {
    super(packed, BUFFER_BYTES);
    this.packed = packed;
  }

  /** The content of the stream, unpacked if it is a gzip. The result supports marks. */
  public static InputStream unpackIfNeeded(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(new Packed(raw, 0));
    in.mark(2);
    boolean gzip = (in.read() | in.read() << 8) == GZIP_MAGIC;
    in.reset();
    try {
      return gzip ? new BufferedInputStream(new Gzip(new Packed(in, 1))) : in;
    } catch (EOFException | ZipException damage) {
      throw new IOException(DAMAGED, damage);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count;
    try {
      count = super.read(bytes, offset, length);
    } catch (EOFException | ZipException damage) {
      throw new IOException(DAMAGED, damage);
    }
    unpacked += Math.max(count, 0);
    if (unpacked > Caps.GZIP_ALLOWANCE + Caps.GZIP_RATIO * packed.count) {
      String most = "the limit for a gzip is " + Caps.GZIP_RATIO + " times its own size";
      throw new IOException("too large: " + most + "; if it does hold a graph, unpack it first");
    }
    return count;
  }

  /**
   * Counts bytes, and gives a fixed answer on how many are ready. The JDK looks for a gzip's next
   * member only if some are, and so would end a slow pipe early; and asking a named pipe fails.
   */
  private static final class Packed extends FilterInputStream {
    private final int ready;
    private long count;

    Packed(InputStream in, int ready) {
      super(in);
      this.ready = ready;
    }

    @Override
    public int available() {
      return ready;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      count += Math.max(read, 0);
      return read;
    }
  }
}
