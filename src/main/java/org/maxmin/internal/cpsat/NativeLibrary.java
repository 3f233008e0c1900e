package org.maxmin.internal.cpsat;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.maxmin.graph.BadInputException;
import org.maxmin.internal.run.Program;

/**
 * Loads the native half of OR-Tools. Its own loader unpacks 70 MB on every start and hides a
 * failure, so this one unpacks once into the user's cache folder, or else into the temp folder for
 * this run alone. Code is loaded only from a folder that no other user can write to.
 */
final class NativeLibrary {
  private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX;
  private static final String LIBRARY = System.mapLibraryName("jniortools");

  private final JarFile jar;
  private final List<JarEntry> files = new ArrayList<>();

  private NativeLibrary(JarFile jar) {
    this.jar = jar;
    for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
      JarEntry entry = entries.nextElement();
      if (entry.getName().startsWith(FOLDER + "/") && !entry.isDirectory()) {
        files.add(entry);
      }
    }
  }

  static void load() {
    URL library = Loader.class.getResource("/" + FOLDER + "/" + LIBRARY);
    try {
      if (library != null
          && !Platform.isWindows()
          && library.openConnection() instanceof JarURLConnection connection) {
        new NativeLibrary(connection.getJarFile()).loadFromCacheOrTemp();
      } else {
        // Windows needs its libraries loaded one by one, in an order that OR-Tools knows.
        Loader.loadNativeLibraries();
      }
    } catch (BadInputException explained) {
      throw explained;
    } catch (IllegalCallerException denied) {
      throw new BadInputException(
          "this JVM denies CP-SAT's native library; start it with "
              + Program.NATIVE_ACCESS
              + ", or solve with --engine search");
    } catch (IOException | RuntimeException failure) {
      throw unusable(failure.toString());
    }
  }

  static BadInputException unusable(String cause) {
    return new BadInputException(
        "cannot load CP-SAT's native library for "
            + Platform.RESOURCE_PREFIX
            + ": "
            + cause
            + ". Set XDG_CACHE_HOME to a folder that you can write to and run programs from,"
            + " or solve with --engine search");
  }

  private void loadFromCacheOrTemp() {
    String cache = System.getenv("XDG_CACHE_HOME");
    if (cache == null || !cache.startsWith("/")) {
      cache = System.getProperty("user.home") + "/.cache";
    }
    String temp = System.getProperty("java.io.tmpdir");
    try {
      loadFromCache(Path.of(cache, "maxmin"));
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError first) {
      try {
        loadFromTemp(Path.of(temp));
      } catch (IOException | InvalidPathException | UnsatisfiedLinkError second) {
        throw unusable(
            explain("the cache folder " + cache, first)
                + "; "
                + explain("the temp folder " + temp, second));
      }
    }
  }

  private static String explain(String folder, Throwable failure) {
    return failure instanceof IOException refusal
        ? String.valueOf(BadInputException.cannot("be used", folder, refusal).getMessage())
        : folder + ": " + failure.getMessage();
  }

  private void loadFromCache(Path cache) throws IOException {
    if (!cache.isAbsolute()) {
      throw new IOException("this user has no home folder");
    }
    Files.createDirectories(
        cache, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    requirePrivate(cache);
    Path folder = cache.resolve(FOLDER + "-" + fingerprint());
    Files.createDirectories(folder);
    for (JarEntry file : files) {
      Path copy = copyOf(file, folder);
      if (!Files.isRegularFile(copy) || Files.size(copy) != file.getSize()) {
        unpack(file, copy);
      }
    }
    System.load(folder.resolve(LIBRARY).toString());
  }

  private void loadFromTemp(Path temp) throws IOException {
    Path folder = Files.createTempDirectory(temp, "maxmin-").toAbsolutePath();
    try {
      for (JarEntry file : files) {
        unpack(file, copyOf(file, folder));
      }
      System.load(folder.resolve(LIBRARY).toString());
    } finally {
      // A library that is loaded needs no name any more.
      try (Stream<Path> copies = Files.list(folder)) {
        for (Path copy : copies.toList()) {
          Files.delete(copy);
        }
      }
      Files.delete(folder);
    }
  }

  private static void requirePrivate(Path folder) throws IOException {
    PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
    if (!attributes.owner().getName().equals(System.getProperty("user.name"))
        || attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        || attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new IOException("other users can write to it");
    }
  }

  /** Differs between releases of OR-Tools, so that they can share the cache. */
  private String fingerprint() {
    long sum = 0;
    for (JarEntry file : files) {
      sum += file.getCrc() * file.getSize();
    }
    return Long.toHexString(sum);
  }

  private static Path copyOf(JarEntry file, Path folder) {
    return folder.resolve(file.getName().substring(file.getName().lastIndexOf('/') + 1));
  }

  /** Whole or not at all, since another process may be loading from the same folder. */
  private void unpack(JarEntry file, Path copy) throws IOException {
    Path draft = Files.createTempFile(copy.getParent(), "unpacking-", ".tmp");
    try (InputStream bytes = jar.getInputStream(file);
        OutputStream out = Files.newOutputStream(draft)) {
      bytes.transferTo(out);
      Files.move(draft, copy, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
