package org.maxmin.internal.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A process and all that it has started, to be killed together, at the latest when we exit. */
final class ProcessTree {
  /** In {@code /proc/PID/stat}, the name is followed by state, parent, group and session. */
  private static final int SESSION_FIELD = 3;

  private static final Set<ProcessTree> LIVE = ConcurrentHashMap.newKeySet();
  private static boolean hooked;
  private static boolean exiting;

  private final Process root;
  private final boolean ownSession;
  private final Set<ProcessHandle> members = new HashSet<>();

  private ProcessTree(Process root, boolean ownSession) {
    this.root = root;
    this.ownSession = ownSession;
  }

  /** Throws {@link Stopped} once this process is exiting, when nobody would end a new one. */
  @SuppressWarnings("FutureReturnValueIgnored")
  static synchronized ProcessTree start(ProcessBuilder builder, boolean ownSession)
      throws IOException {
    if (!hooked) {
      try {
        Runtime.getRuntime().addShutdownHook(new Thread(ProcessTree::killAll));
        hooked = true;
      } catch (IllegalStateException alreadyExiting) {
        exiting = true;
      }
    }
    if (exiting) {
      throw new Stopped();
    }
    ProcessTree tree = new ProcessTree(builder.start(), ownSession);
    LIVE.add(tree);
    // An orphan would hold the pipes open, and the number of an empty session can be used again.
    tree.root.onExit().thenRun(tree::kill);
    return tree;
  }

  private static synchronized void killAll() {
    exiting = true;
    LIVE.forEach(ProcessTree::kill);
  }

  static boolean seesSessions() {
    return Files.isReadable(Path.of("/proc/self/stat"));
  }

  Process root() {
    return root;
  }

  synchronized void note() {
    if (root.isAlive()) {
      root.descendants().forEach(members::add);
    }
  }

  /** Through handles, which leave the pipes open. */
  synchronized void kill() {
    if (!LIVE.contains(this)) {
      return;
    }
    note();
    root.toHandle().destroyForcibly();
    members.forEach(ProcessHandle::destroyForcibly);
    // One may start another while we look, so look until none is new.
    for (boolean more = ownSession; more; ) {
      List<ProcessHandle> found = ProcessHandle.allProcesses().filter(this::inSession).toList();
      found.forEach(ProcessHandle::destroyForcibly);
      more = members.addAll(found);
    }
    LIVE.remove(this);
  }

  private boolean inSession(ProcessHandle process) {
    try {
      String stat = Files.readString(Path.of("/proc/" + process.pid() + "/stat"), ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
      return fields.length > SESSION_FIELD
          && fields[SESSION_FIELD].equals(String.valueOf(root.pid()));
    } catch (IOException gone) {
      return false;
    }
  }
}
