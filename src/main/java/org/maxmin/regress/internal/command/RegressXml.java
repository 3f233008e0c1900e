package org.maxmin.regress.internal.command;

import static org.maxmin.internal.text.Markup.fill;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import org.maxmin.internal.text.Markup;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;
import org.maxmin.regress.Case;
import org.maxmin.regress.Summary;
import org.maxmin.regress.Verdict;

/** JUnit XML: a suite for each heuristic, a test for each graph. Undecided tests are skipped. */
final class RegressXml {
  private RegressXml() {}

  /** A run that was stopped gains a skipped test, so that it cannot pass for a whole one. */
  static void write(List<Case> cases, boolean stopped, Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"maxmin regress\">\n");
    for (Summary summary : Summary.of(cases)) {
      openSuite(summary.heuristic(), summary.graphs(), summary.failed(), summary.undecided(), out);
      for (Case each : cases) {
        if (each.heuristic().equals(summary.heuristic())) {
          String name = each.subject().name() + " [" + each.subject().id() + "]";
          test(each.heuristic(), name, outcome(each), out);
        }
      }
      out.write("  </testsuite>\n");
    }
    if (stopped) {
      openSuite("regress", 1, 0, 1, out);
      test("regress", "the rest of the suite", skipped("undecided: the run was stopped"), out);
      out.write("  </testsuite>\n");
    }
    out.write("</testsuites>\n");
  }

  private static void openSuite(String name, int tests, int failed, int skipped, Writer out)
      throws IOException {
    out.write(
        fill(
            "  <testsuite name=\"%s\" tests=\"%s\" failures=\"%s\" errors=\"0\" skipped=\"%s\">\n",
            text(name), tests, failed, skipped));
  }

  private static void test(String suite, String name, String outcome, Writer out)
      throws IOException {
    out.write(
        fill(
            "    <testcase classname=\"%s\" name=\"%s\">%s</testcase>\n",
            text(suite), text(name), outcome));
  }

  private static String outcome(Case each) {
    if (each.verdict() == Verdict.UNDECIDED) {
      return skipped(RegressText.verdict(each));
    }
    return each.witness()
        .map(
            witness ->
                fill(
                    "<failure type=\"%s\" message=\"%s\">%s%s\n%s</failure>",
                    each.verdict(),
                    text(RegressText.reason(each)),
                    RegressText.details(each).stream()
                        .map(line -> body(line) + "\n")
                        .collect(Collectors.joining()),
                    body(GraphWriter.text(witness.graph(), Format.JSON).strip()),
                    body(RegressJson.of(each).toString())))
        .orElse("");
  }

  private static String text(String raw) {
    return body(raw).replace("\"", "&#34;");
  }

  /** By number, since Java 24 and later refuse a file with over 100,000 named entities. */
  private static String body(String raw) {
    return Markup.text(raw)
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&lt;", "&#60;")
        .replace("&gt;", "&#62;")
        .replace("&amp;", "&#38;");
  }

  private static String skipped(String reason) {
    return fill("<skipped message=\"%s\"/>", text(reason));
  }
}
