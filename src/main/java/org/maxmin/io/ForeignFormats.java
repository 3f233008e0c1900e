package org.maxmin.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.maxmin.graph.BadInputException;

/** Names the formats that are not read. Several would otherwise pass for an edge list. */
final class ForeignFormats {
  private static final String AS_CSV = "save the sheet as CSV";
  private static final String UNPACK = "unpack it first";
  private static final String EXPORT = "export GraphML, an edge list or Matrix Market";
  private static final int LINES_SAMPLED = 40;

  private record Foreign(String mark, String name, String cure) {}

  /** Marked by their first bytes. */
  private static final List<Foreign> BINARY =
      List.of(
          new Foreign(
              "PK\3\4", "a zip archive or an Excel workbook (xlsx)", "unpack it, or " + AS_CSV),
          new Foreign("\320\317\21\340", "an Excel workbook (xls)", AS_CSV),
          new Foreign("BZh91AY", "a bzip2 archive", UNPACK),
          new Foreign("\3757zXZ", "an xz archive", UNPACK),
          new Foreign("(\265/\375", "a Zstandard archive", UNPACK),
          new Foreign("7z\274\257", "a 7-Zip archive", UNPACK),
          new Foreign("\37\213", "a gzip inside a gzip", UNPACK),
          new Foreign("%PDF-", "a PDF document", EXPORT),
          new Foreign("\211PNG", "a PNG image", EXPORT),
          new Foreign("\377\330\377", "a JPEG image", EXPORT),
          new Foreign("MATLAB 5.0", "a MATLAB file", "use writematrix"),
          new Foreign("MATLAB 7.3", "a MATLAB file", "use writematrix"),
          new Foreign("\211HDF", "an HDF5 file", EXPORT),
          new Foreign("\223NUMPY", "a NumPy array (npy)", "use numpy.savetxt"),
          new Foreign("\200\4\225", "a Python pickle", EXPORT),
          new Foreign("\200\5\225", "a Python pickle", EXPORT),
          new Foreign("RDX2\n", "an R data file", "use write.csv"),
          new Foreign("RDX3\n", "an R data file", "use write.csv"),
          new Foreign("X\n\0\0", "an R data file (rds)", "use write.csv"),
          new Foreign("PAR1\25", "a Parquet file", "export CSV"),
          new Foreign("SQLite format", "an SQLite database", "export CSV"),
          new Foreign(">>planar_code", "plantri's planar code", "use plantri -g"));

  /** Marked by a pattern at the start of one of their first lines. */
  private static final List<Foreign> TEXT =
      List.of(
          new Foreign("(?i)\\*(vertices|network)\\s", "a Pajek network", EXPORT),
          new Foreign("p (edge|col|sp|max|min|asn|mat|tw) +\\d+ +\\d+$", "a DIMACS graph", EXPORT),
          new Foreign("p w?cnf +\\d+ +\\d+", "a DIMACS formula", "give the graph itself"),
          new Foreign("(?i)dl(\\s*$|[\\s,]+n[rcm]?\\s*=)", "a UCINET DL file", EXPORT),
          new Foreign("LEDA\\.GRAPH", "a LEDA graph", EXPORT),
          new Foreign("nodedef>", "a GDF file", EXPORT),
          new Foreign("\\(tlp ", "a Tulip file", EXPORT),
          new Foreign("(?i)\\*node data", "a Netdraw VNA file", EXPORT),
          new Foreign("@(nodes|red_nodes|arcs)$", "a LEMON graph", EXPORT),
          new Foreign(
              "(?i)[rcpiq][surhz][ae] {5,}\\d+ +\\d+ +\\d+",
              "a Harwell-Boeing or Rutherford-Boeing matrix",
              "use its Matrix Market version"),
          new Foreign(
              "Graph \\d+, order \\d+\\.", "a listing by nauty's showg", "give the graph6 itself"),
          new Foreign("\\\\(begin\\{tikzpicture|documentclass)", "a TikZ or LaTeX file", EXPORT),
          new Foreign("\\{\\\\rtf", "rich text (RTF)", "save it as plain text"),
          new Foreign("version https://git-lfs", "a Git LFS pointer", "run git lfs pull"));

  /** Their content cannot be told from a table of numbers or names. */
  private static final List<Foreign> BY_EXTENSION =
      List.of(
          new Foreign("tgf", "in the Trivial Graph Format", EXPORT),
          new Foreign("sif", "a Cytoscape SIF file", EXPORT),
          new Foreign("lgl", "an LGL file", EXPORT),
          new Foreign("metis", "a METIS graph", EXPORT),
          new Foreign("alist", "an alist matrix", EXPORT));

  private ForeignFormats() {}

  static void refuseBinary(Source source, byte[] head, String decoded) {
    String bytes = new String(head, ISO_8859_1);
    for (Foreign foreign : BINARY) {
      if (bytes.startsWith(foreign.mark())) {
        throw refusal(source, foreign);
      }
    }
    if (bytes.startsWith("ustar", 257)) {
      throw refusal(source, new Foreign("", "a tar archive", UNPACK));
    }
    if (decoded.indexOf(0) >= 0) {
      throw source.fault("this is binary data, not a graph in a text format");
    }
  }

  static void refuseText(Source source, String text) {
    List<String> lines = Lines.sample(text, LINES_SAMPLED);
    for (Foreign foreign : TEXT) {
      Pattern mark = Pattern.compile(foreign.mark());
      if (lines.stream().anyMatch(line -> mark.matcher(line).lookingAt())) {
        throw refusal(source, foreign);
      }
    }
    for (Foreign foreign : BY_EXTENSION) {
      if (source.extension().equals(foreign.mark())) {
        throw refusal(source, foreign);
      }
    }
  }

  /** The refusal of an XML document with this root element. */
  static BadInputException xml(Source source, String root) {
    String name =
        switch (root) {
          case "gexf" -> "a GEXF file";
          case "gxl" -> "a GXL file";
          case "graph" -> "an XGMML file";
          case "html" -> "an HTML page";
          case "svg" -> "an SVG picture";
          default -> "XML with the root " + Source.quote(root);
        };
    return refusal(source, new Foreign(root, name, EXPORT));
  }

  private static BadInputException refusal(Source source, Foreign foreign) {
    return source.fault("this is " + foreign.name() + ", which is not read; " + foreign.cure());
  }
}
