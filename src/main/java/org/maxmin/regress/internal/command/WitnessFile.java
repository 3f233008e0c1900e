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

/** A case on disk: its graph, and beside it a record of the game with the command to replay. */
final class WitnessFile {
  private static final int LONGEST_STEM = 60;

  private final Case saved;
  private final Case.Witness witness;
  private final Path graphFile;
  private final JsonLine json;
  private final List<String> text = new ArrayList<>();

  /** Makes the folder if need be, and saves the graph. */
  private WitnessFile(Case saved, Path folder, String kind) {
    try {
      Files.createDirectories(folder);
    } catch (IOException refused) {
      throw BadInputException.cannot("write", folder, refused);
    }
    this.saved = saved;
    witness = saved.witness().orElseThrow();
    graphFile = folder.resolve(stem(saved.heuristic()) + "-" + kind + ".mtx");
    GraphWriter.write(witness.graph(), Format.MTX, graphFile);
    json = RegressJson.of(saved);
  }

  static WitnessFile ofFailure(Case failure, Path folder, boolean shrunk) {
    var file = new WitnessFile(failure, folder, failure.verdict() + (shrunk ? "-shrunk" : ""));
    file.json.put("shrunk", shrunk);
    file.finish(shrunk ? "shrunk to" : file.title(), RegressText.verdict(failure));
    if (!shrunk) {
      RegressText.details(failure).forEach(line -> file.text.add("  | " + line));
    }
    return file;
  }

  static WitnessFile ofWorst(Case worst, Path folder, Share.Of whole) {
    var file = new WitnessFile(worst, folder, "worst-" + whole.word);
    file.json.put("by", whole.word);
    String of = whole == Share.Of.OPTIMUM ? "the optimum" : "ν";
    file.finish(file.title(), "its worst share of " + of + ", " + whole.in(worst).orElseThrow());
    return file;
  }

  private String title() {
    return saved.heuristic() + " on " + witness.graph().name() + ",";
  }

  private void finish(String title, String finding) {
    Graph graph = witness.graph();
    Optional<String> replay = witness.play().map(this::command);
    json.put("file", graphFile).put("replay", replay.orElse(null));
    AtomicFile.write(beside(".witness"), out -> out.write(json + "\n"));
    String size =
        String.join(
            ", ",
            count(graph.buyers(), "buyer"),
            count(graph.items(), "item"),
            count(graph.edges(), "edge"));
    text.add(title + " " + size + ": " + finding);
    text.add("  " + replay.orElse("saved as " + graphFile));
  }

  private Path beside(String ending) {
    return graphFile.resolveSibling(
        graphFile.getFileName().toString().replaceFirst("\\.mtx$", ending));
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
    return text.stream().map(TextReport::printable).toList();
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  JsonLine json() {
    return json;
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
