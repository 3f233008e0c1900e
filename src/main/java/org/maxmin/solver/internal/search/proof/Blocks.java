package org.maxmin.solver.internal.search.proof;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.io.AtomicFile;

/**
 * A file of blocks, each after its length and its checksum: a scratch file, or a checkpoint.
 *
 * <p>A checkpoint also has an index, replaced atomically, which says how much of the file is safely
 * on disk. So a tail that a kill tore off is told from damage, and dropped.
 */
public final class Blocks implements AutoCloseable {
  private static final String VERSION = "maxmin-lemmas 1\n";
  private static final String INDEX = "lemmas.txt";
  private static final String DATA = "lemmas.bin";
  private static final Pattern INDEX_TEXT = Pattern.compile("(.*)\nbytes (\\d{1,18}) (\\w+)\n");
  private static final int FRAME_BYTES = 2 * Integer.BYTES;

  private final Path folder;
  private final @Nullable String subject;
  private final List<Long> starts = new ArrayList<>(List.of(0L));
  private @Nullable FileChannel file;
  private long committed;

  private Blocks(Path folder, @Nullable String subject) {
    this.folder = folder;
    this.subject = subject;
  }

  /** Blocks in a file of this folder that is made when needed, and gone once they are closed. */
  public static Blocks scratch(Path folder) {
    return new Blocks(folder, null);
  }

  /**
   * The blocks kept in this folder, if any. Nothing is changed before the first new block.
   *
   * @param subject one line that says what they are about
   * @throws BadInputException if they are damaged, or about something else
   */
  public static Blocks checkpoint(Path folder, String subject) {
    Blocks blocks = new Blocks(folder, subject);
    try {
      if (Files.exists(folder.resolve(INDEX))) {
        blocks.findAll(blocks.readIndex());
      } else if (Files.exists(folder.resolve(DATA))) {
        throw new BadInputException(
            folder + ": the checkpoint is damaged: " + INDEX + " is missing");
      }
      return blocks;
    } catch (IOException failure) {
      blocks.close();
      throw BadInputException.cannot("read", folder.resolve(DATA), failure);
    } catch (BadInputException refusal) {
      blocks.close();
      throw refusal;
    }
  }

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean areCheckpoint() {
    return subject != null;
  }

  int count() {
    return starts.size() - 1;
  }

  ByteBuffer read(int index) throws IOException {
    long start = starts.get(index) + FRAME_BYTES;
    return readAt(start, (int) (starts.get(index + 1) - start));
  }

  void append(ByteBuffer block) throws IOException {
    long end = starts.get(count());
    ByteBuffer frame = buffer(FRAME_BYTES).putInt(block.remaining()).putInt(checksum(block)).flip();
    FileChannel out = open().truncate(end).position(end);
    while (block.hasRemaining()) {
      out.write(new ByteBuffer[] {frame, block});
    }
    starts.add(out.position());
  }

  /** Makes the blocks so far part of the checkpoint. */
  void commit() throws IOException {
    long end = starts.get(count());
    if (subject != null && end > committed) {
      open().force(false);
      writeIndex(end);
    }
  }

  private void writeIndex(long bytes) {
    String text = VERSION + subject + "\nbytes " + bytes + " " + seal(bytes) + "\n";
    AtomicFile.write(folder.resolve(INDEX), out -> out.write(text));
    committed = bytes;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException unneeded) {
      // What must last was forced to the disk when it was committed.
    }
  }

  private long readIndex() throws IOException {
    Path index = folder.resolve(INDEX);
    String text = Files.readString(index, ISO_8859_1);
    if (!text.startsWith(VERSION)) {
      throw new BadInputException(index.toString(), 1, "damaged, or written by a later release");
    }
    Matcher lines = INDEX_TEXT.matcher(text.substring(VERSION.length()));
    if (!lines.matches() || !lines.group(3).equals(seal(Long.parseLong(lines.group(2))))) {
      throw new BadInputException(index.toString(), 3, "the checkpoint is damaged");
    }
    if (!lines.group(1).equals(subject)) {
      String cause = "the checkpoint holds '" + lines.group(1) + "', not '" + subject + "'";
      throw new BadInputException(index.toString(), 2, cause);
    }
    return Long.parseLong(lines.group(2));
  }

  private void findAll(long bytes) throws IOException {
    Path data = folder.resolve(DATA);
    if ((Files.exists(data) ? Files.size(data) : 0) < bytes) {
      throw new BadInputException(data + ": the checkpoint is damaged: the file is cut short");
    }
    for (long at = 0; at < bytes; starts.add(at)) {
      ByteBuffer frame = readAt(at, FRAME_BYTES);
      int length = frame.getInt();
      if (length <= 0
          || length > Math.min(bytes - at - FRAME_BYTES, Runtime.getRuntime().maxMemory() / 8)
          || frame.getInt() != checksum(readAt(at + FRAME_BYTES, length))) {
        throw new BadInputException(data + ": the checkpoint is damaged after byte " + at);
      }
      at += FRAME_BYTES + length;
    }
    committed = bytes;
  }

  private ByteBuffer readAt(long start, int length) throws IOException {
    ByteBuffer bytes = buffer(length);
    while (bytes.hasRemaining()) {
      if (open().read(bytes, start + bytes.position()) < 0) {
        throw new IOException("the file of lemmas is cut short");
      }
    }
    return bytes.flip();
  }

  private FileChannel open() throws IOException {
    if (file == null && subject == null) {
      Path scratch = Files.createTempFile(folder, ".maxmin-", ".tmp");
      file = FileChannel.open(scratch, READ, WRITE, DELETE_ON_CLOSE);
    } else if (file == null) {
      // The index comes first, so that blocks without one are damage and not the trace of a kill.
      if (!Files.exists(Files.createDirectories(folder).resolve(INDEX))) {
        writeIndex(0);
      }
      file = FileChannel.open(folder.resolve(DATA), READ, WRITE, CREATE);
    }
    return file;
  }

  private static String seal(long bytes) {
    return Integer.toHexString(checksum(buffer(Long.BYTES).putLong(bytes).flip()));
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes.duplicate());
    return (int) crc.getValue();
  }
}
