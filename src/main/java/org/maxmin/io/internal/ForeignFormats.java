package org.maxmin.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Names the formats that are not read. Several would otherwise pass for an edge list. Each row of
 * the tables has a pattern, a name and, unless it is the usual one, a cure.
 */
public final class ForeignFormats {
  private static final String USUAL_CURE = "export GraphML, an edge list or Matrix Market";
  private static final int CHARACTERS_SAMPLED = 3000;

  /** By their first bytes. */
  private static final Map<Pattern, String> BINARY =
      table(
          "^",
          """
      PK\3\4 = a zip archive or an Excel workbook (xlsx) = unpack it, or save the sheet as CSV
      \320\317\21\340 = an Excel workbook (xls) = save the sheet as CSV
      BZh91AY|\3757zXZ|\\(\265/\375|7z\274\257|\37\213|(?s).{257}ustar = an archive = unpack it
      %PDF-|\211PNG|\377\330\377 = a PDF document or an image
      MATLAB [57]\\.[03]|\211HDF = a MATLAB or HDF5 file = use writematrix
      \223NUMPY = a NumPy array (npy) = use numpy.savetxt
      \200[\4\5]\225 = a Python pickle
      RDX[23]\\n|X\\n\0\0 = an R data file = use write.csv
      PAR1\25|SQLite format = a Parquet file or an SQLite database = export CSV
      >>planar_code = plantri's planar code = use plantri -g
      """);

  /** By the start of one of their first lines. */
  private static final Map<Pattern, String> TEXT =
      table(
          "(?m)^\\h*+",
          """
      p (edge|col|sp|max|min|asn|mat|t[wd]|[dh]s|cep) +\\d+ +\\d+ *$ = a DIMACS graph
      p w?cnf +\\d+ +\\d+ = a DIMACS formula = give the graph itself
      \\# (DATA TYPE|NUMBER ALTERNATIVES): = a PrefLib file = list each voter's items, as in 1: 4 7
      \\(\\d+, \\d+\\)\\t[-\\d.T] = a printed SciPy matrix = use scipy.io.mmwrite
      \\d+ x \\d+ sparse Matrix of|structure\\((c|list)\\( = a printed R object = use write.csv
      IGRAPH .*--|\\+ edges.*:$ = a printed igraph graph
      (?i)dl(\\s*$|[\\s,]+n[rcm]?\\s*=) = a UCINET DL file
      LEDA\\.GRAPH = a LEDA graph
      nodedef>|\\(tlp |(?i)\\*node data|@(nodes|red_nodes|arcs)$ = a GDF, Tulip, VNA or LEMON file
      (?i)[rcpiq][surhz][ae] {5,}\\d+ +\\d+ +\\d+ = a Harwell-Boeing or Rutherford-Boeing matrix
      Graph \\d+, order \\d+\\. = a listing by nauty's showg = give the graph6 itself
      \\\\(begin\\{(tikzpicture|tabular)|documentclass) = a TikZ or LaTeX file
      \\{\\\\rtf = rich text (RTF) = save it as plain text
      version https://git-lfs = a Git LFS pointer = run git lfs pull
      """);

  /** By an extension, where the content would pass for a table, or by the root of XML. */
  private static final Map<Pattern, String> BY_NAME =
      table(
          "^",
          """
      tgf$ = in the Trivial Graph Format
      (sif|lgl|metis)$ = a SIF, LGL or METIS file
      ([st]o[ci]|cat|wmd)$ = a PrefLib file
      <(gexf|gxl|graph)$ = a GEXF, GXL or XGMML file
      <(html|table|svg)$ = an HTML page or an SVG picture
      """);

  private ForeignFormats() {}

  public static void refuseBinary(Source source, byte[] head, String decoded) {
    refuse(source, BINARY, new String(head, ISO_8859_1));
    if (decoded.indexOf(0) >= 0) {
      throw source.fault("this is binary data, not a graph in a text format");
    }
  }

  public static void refuseText(Source source, String text) {
    int end = Math.min(text.length(), Lines.preamble(text).length() + CHARACTERS_SAMPLED);
    refuse(source, TEXT, text.substring(0, end));
    if (Pattern.compile("# \\S+\n([^#]\\S* [\\d.]+\n)++# \\S+\n").matcher(text).lookingAt()) {
      source.warn("the lines with # are comments here; if this is igraph's LGL, " + USUAL_CURE);
    }
  }

  /** For a table that neither its content nor {@code --format} settles. */
  public static void refuseByExtension(Source source) {
    refuse(source, BY_NAME, source.allows(Flag.MTX) ? source.extension() : "");
  }

  public static void refuseXml(Source source, String root) {
    refuse(source, BY_NAME, "<" + root);
    throw source.fault("this XML has the root " + Source.quote(root) + ", and is not GraphML");
  }

  private static Map<Pattern, String> table(String start, String rows) {
    Map<Pattern, String> table = new LinkedHashMap<>();
    for (String row : rows.lines().toList()) {
      String[] cells = (row + " = " + USUAL_CURE).split(" = ", -1);
      String message = "this is " + cells[1] + ", which is not read; " + cells[2];
      table.put(Pattern.compile(start + "(?:" + cells[0] + ")"), message);
    }
    return table;
  }

  private static void refuse(Source source, Map<Pattern, String> table, String text) {
    for (Map.Entry<Pattern, String> row : table.entrySet()) {
      if (row.getKey().matcher(text).find()) {
        throw source.fault(row.getValue());
      }
    }
  }
}
