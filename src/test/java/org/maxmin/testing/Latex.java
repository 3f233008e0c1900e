package org.maxmin.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmin.cli.Run;

/** pdfLaTeX as the judge of what we write for it. */
public final class Latex {
  /** Labels that would end a group, a row, the document or the run if they were not escaped. */
  public static final List<String> HOSTILE =
      List.of(
          "\\undefined",
          "}{",
          "50%_x",
          "$a^b",
          "#1&~",
          "[2",
          "*\"`<|>",
          "a\n\nb",
          "^^5cbad",
          "中文😀",
          "Erdős ðą",
          "αß\u202e",
          "v_1",
          "\\end{document}");

  private Latex() {}

  public static void compileBody(Path folder, String preamble, String body) throws IOException {
    compile(
        folder,
        "\\documentclass{article}" + preamble + "\\begin{document}\n" + body + "\n\\end{document}");
  }

  /** Requires that the document compiles, and returns its number of pages. */
  public static int compile(Path folder, String document) throws IOException {
    String program = Programs.require("pdflatex");
    Files.writeString(folder.resolve("document.tex"), document);
    String script = "cd \"$0\" && \"$1\" -interaction=nonstopmode -halt-on-error document.tex";
    Run run = Programs.run("sh", "-c", script, folder, program);
    Matcher pages = Pattern.compile("\\((\\d+) pages?,").matcher(run.out());
    assertThat(run.exit() == 0 && pages.find()).as(run.out()).isTrue();
    return Integer.parseInt(pages.group(1));
  }
}
