package org.maxmin.regress.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.maxmin.game.Play;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.internal.text.JsonLine;
import org.maxmin.internal.text.TextReport;
import org.maxmin.io.AtomicFile;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import org.maxmin.regress.Case;

/** A failure on disk: its graph, and beside it a record of the game with the command to replay. */
final class WitnessFile {
  private static final int LONGEST_STEM = 60;

  private final Case failure;
  private final Case.Witness witness;
  private final Path graphFile;
  private final boolean shrunk;

  private WitnessFile(Case failure, Path folder, boolean shrunk) {
    this.failure = failure;
    this.witness = failure.witness().orElseThrow();
    this.shrunk = shrunk;
    String stem = stem(failure.heuristic()) + "-" + failure.verdict() + (shrunk ? "-shrunk" : "");
    graphFile = folder.resolve(stem + ".mtx");
    GraphWriter.write(witness.graph(), Format.MTX, graphFile);
    AtomicFile.write(folder.resolve(stem + ".witness"), out -> out.write(json() + "\n"));
  }

  /** Saves a failed case in the folder, which is made if need be. */
  static WitnessFile save(Case failure, Path folder, boolean shrunk) {
    try {
      Files.createDirectories(folder);
    } catch (IOException refused) {
      throw BadInputException.cannot("write", folder, refused);
    }
    return new WitnessFile(failure, folder, shrunk);
  }

  /** A name that had to be changed gains a hash, so that two cannot end in one file. */
  private static String stem(String heuristic) {
    String plain = heuristic.replaceAll("[^A-Za-z0-9._-]|^[.-]", "_");
    return plain.equals(heuristic) && plain.length() <= LONGEST_STEM
        ? plain
        : plain.substring(0, Math.min(plain.length(), LONGEST_STEM))
            + "-"
            + Integer.toHexString(heuristic.hashCode());
  }

  List<String> text() {
    Graph graph = witness.graph();
    String size =
        count(graph.buyers(), "buyer")
            + ", "
            + count(graph.items(), "item")
            + ", "
            + count(graph.edges(), "edge");
    String subject = shrunk ? "shrunk to" : failure.heuristic() + " on " + graph.name() + ",";
    List<String> lines = new ArrayList<>();
    lines.add(subject + " " + size + ": " + RegressText.verdict(failure));
    lines.add("  " + replay().orElse("saved as " + graphFile));
    return lines.stream().map(TextReport::printable).toList();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  JsonLine json() {
    return RegressJson.of(failure)
        .put("shrunk", shrunk)
        .put("file", graphFile)
        .put("replay", replay().orElse(null));
  }

  private Optional<String> replay() {
    return witness.play().map(this::command);
  }

  private String command(Play play) {
    return "maxmin evaluate "
        + shellWord(graphFile.toString())
        + (" --order=" + shellWord(TextReport.labels(play.order().labels(play.graph()))))
        + (" --arrivals=" + shellWord(TextReport.labels(play.arrivals().labels(play.graph()))));
  }

  private static String shellWord(String text) {
    return text.matches("[\\w,./+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
