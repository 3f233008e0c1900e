package org.maxmin.solver;

import static org.maxmin.solver.internal.engine.Setup.NO_PROOFS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Component;
import org.maxmin.graph.Graph;
import org.maxmin.solver.internal.engine.Setup;
import org.maxmin.solver.internal.parts.Decomposition;
import org.maxmin.solver.internal.store.Checkpoint;

/** How one graph is to be solved: the format of its proofs, and the parts that this allows. */
record Plan(Decomposition whole, Setup setup) {
  static Plan of(Graph graph, Settings settings, @Nullable Checkpoint checkpoint) {
    int format = format(graph, settings, checkpoint);
    Setup setup =
        new Setup(
            settings.limits,
            settings.lemmaBytes,
            settings.without,
            format,
            scratchFolder(settings),
            checkpoint);
    return new Plan(format == 1 ? Decomposition.plain(graph) : Decomposition.strong(graph), setup);
  }

  List<Graph> graphs() {
    return whole.parts().stream().map(Component::graph).toList();
  }

  /** A checkpoint always keeps proofs, so that a certificate can still be asked for at the end. */
  private static int format(Graph graph, Settings settings, @Nullable Checkpoint checkpoint) {
    int wanted = settings.format == null ? NO_PROOFS : settings.format;
    if (wanted == 1 || (wanted == NO_PROOFS && settings.certificate != null)) {
      Optional<Graph> wide =
          Decomposition.plain(graph).parts().stream()
              .map(Component::graph)
              .filter(part -> !BitGraph.fits(part))
              .findAny();
      if (wide.isPresent() && wanted == 1) {
        throw new BadInputException(
            String.format(
                "%s has a component of %d buyers and %d items, but certificate format 1 takes at"
                    + " most 64 of each; format 2 takes any size",
                graph.name(), wide.get().buyers(), wide.get().items()));
      }
      wanted = wide.isPresent() ? 2 : 1;
    }
    if (checkpoint == null) {
      return settings.certificate == null ? NO_PROOFS : wanted;
    }
    int kept = checkpoint.format().orElse(wanted == NO_PROOFS ? 2 : wanted);
    if (wanted != NO_PROOFS && wanted != kept) {
      throw new BadInputException(
          String.format(
              "%s: the checkpoint keeps its proofs in certificate format %d; go on with"
                  + " --certificate-format %d, or name another folder",
              settings.checkpoint, kept, kept));
    }
    return kept;
  }

  /** Beside the certificate, where there must be room anyway, unless that is a device or a pipe. */
  private static Path scratchFolder(Settings settings) {
    Path file = settings.certificate;
    boolean special = file == null || (Files.exists(file) && !Files.isRegularFile(file));
    Path folder = file == null || special ? null : file.toAbsolutePath().getParent();
    return folder == null ? Path.of(System.getProperty("java.io.tmpdir")) : folder;
  }
}
