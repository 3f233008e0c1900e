package org.maxmin.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.maxmin.io.internal.table.Question.Clue;
import org.maxmin.io.internal.table.Table.Origin;

/**
 * Every guess about a table: what can be seen in it, and what that says for each reading.
 *
 * <p>A mark is {@code !} for certain, {@code 3} likely, {@code 2} plausible, {@code 1} just
 * possible, {@code 0} unsupported and {@code -} impossible; a dot says nothing. The first mark in a
 * column counts, and {@link Question} weighs them.
 */
final class Evidence {
  /** What the table is. Zeros tell most: as a matrix, edges have items that everyone wants. */
  static final Question SHAPE =
      question(
          List.of(Reading.EDGES, Reading.NUMBERED, Reading.MATRIX, Reading.LISTS, Reading.SIZED),
          // E N M L S
          clue(". . . . !", "a size stands above pairs", Facts::sizeAbovePairs),
          clue("! . . . .", "it is written as pairs", f -> f.is(Origin.PAIRS)),
          clue(". ! . . .", "the header names both ends", f -> f.cornered && f.namesEnds()),
          clue("! . . . .", "the header names both ends", f -> !f.cornered && f.namesEnds()),
          clue("! . . . .", "the third column is headed as weights", f -> f.headsWeights(2)),
          clue(". ! . . .", "an index stands before two ends", Facts::indexBeforeEnds),
          clue(". 1 2 . .", "it has an index and two columns of bits", Facts::fewIndexedBits),
          clue(". . ! . .", "its entries are 0 and 1", Facts::isBinaryMatrix),
          clue("- . . - .", "the first column has no heading", f -> f.cornered && f.width > 2),
          // A first row that gives the size.
          clue(". . . . 3", "the first row is the size of the rest", f -> f.sizeFits(0, 0)),
          clue(". . . . 2", "the first row may be a size", Facts::sizeOfMore),
          clue(". . . . 1", "the first row may be a size", Facts::mayBeSize),
          // Lists, whose rows repeat no item.
          clue(". . . - .", "its rows are not lists", f -> !f.mayBeLists()),
          clue("2 - 0 2 .", "its rows differ in length", Facts::isRaggedLists),
          clue(". . . 2 .", "its rows are in order", Facts::isSortedLists),
          clue(". . . 2 .", "its rows hold several names", Facts::isNamedLists),
          clue(". . . 1 .", "no row repeats an item", f -> true),
          // A first column that only numbers the rows.
          clue(". 2 2 . .", "names stand under a header with a gap", Facts::namesUnderCorner),
          clue(". 1 . . .", "labels stand before pairs", Facts::namesBeforePairs),
          clue(". 0 . . .", "it has no row numbers", f -> !f.mayBeNumbered()),
          clue("1 3 . . .", "numbers stand before pairs of names", Facts::numbersBeforeNames),
          clue(". 2 . . .", "numbers stand before two names", f -> f.hasNames(2)),
          clue(". 2 1 . .", "an index stands before pairs without a zero", Facts::indexedPairs),
          clue(". 2 . . .", "distinct numbers stand before pairs", Facts::numbersBeforePairs),
          clue(". 1 . . .", "the first column may number the rows", f -> true),
          // Edges against a matrix.
          clue("2 . - . .", "the second column holds names", f -> f.hasNames(1)),
          clue("2 . 2 . .", "it has a labelled column of numbers", f -> f.cornered && f.width == 2),
          clue(". . 2 . .", "its rows and columns are labelled", f -> f.cornered),
          clue("1 . 2 . .", "it has lists of 0 and 1", f -> f.isTwoBits() && f.is(Origin.LISTS)),
          clue("2 . 2 . .", "it has two columns of 0 and 1", Facts::isTwoBits),
          clue("2 . 2 . .", "it has two columns of counts", Facts::isTwoCounts),
          clue("2 . 1 . .", "it has two columns", Facts::mayBeNarrowMatrix),
          clue("2 . 0 . .", "it has two columns", f -> f.width == 2),
          clue("2 . 0 . .", "its labels repeat", f -> f.labelled && !f.hasDistinctHeads()),
          clue("2 . 2 . .", "a name stands before two numbers", f -> f.labelled && f.width == 3),
          clue("0 . 2 . .", "each row has its own label", f -> f.labelled),
          clue("0 . 2 . .", "its rows do not start with two vertices", f -> !f.areVertices(0)),
          clue("2 . 0 . .", "it lists every pair once", Facts::isStackedBits),
          clue("0 . 2 . .", "it has many columns, with zeros", f -> f.width > 3 && f.hasZero(2)),
          clue("0 . 2 . .", "its lists make a square with zeros", Facts::isNestedSquare),
          clue("1 . 2 . .", "it has the shape and zeros of a matrix", Facts::isShapedAsMatrix),
          clue("2 . 2 . .", "it has hardly any zeros", f -> f.width > 3),
          clue("2 . 2 . .", "it has three columns of counts", Facts::isThreeCounts),
          clue("2 . 1 . .", "its third column may be weights", Facts::mayBeThreeCounts),
          clue("2 . 0 . .", "its third column may be weights", f -> true));

  /** The first row of edges. Taken for an edge, a header would add 1 to the value. */
  static final Question TOP_OF_EDGES =
      question(
          List.of(Reading.FIRST_EDGE, Reading.HEADER),
          // E H
          clue(". !", "it is marked as a header", FirstRow::isMarkedAboveEdges),
          clue("! .", "it is a pair", f -> f.table.height() == 1 || f.is(Origin.PAIRS)),
          clue(". !", "a word stands above the weights", FirstRow::hasWordAboveWeights),
          clue("2 2", "it may give the numbers of vertices and edges", FirstRow::mayBeSizes),
          clue("1 2", "pandas numbers its columns so", FirstRow::countsAboveStrangers),
          clue("2 1", "though pandas numbers its columns so", FirstRow::countsAboveVertices),
          clue("! .", "its names come again", FirstRow::recurs),
          clue(". !", "it names both ends", f -> Headings.namesBothEnds(f.top)),
          clue("! .", "it is a list", f -> f.is(Origin.LISTS)),
          clue(". !", "words stand above numbers", FirstRow::hasWordsAboveNumbers),
          clue("1 2", "it breaks the pattern of the names below", FirstRow::breaksPattern),
          clue("! .", "it is like the rows below", FirstRow::isLikeAnEdge),
          clue("2 1", "its names occur nowhere else", FirstRow::mayBeLoneEdge),
          clue("2 2", "its names occur nowhere else", f -> true));

  /** The first row of a matrix. */
  static final Question TOP_OF_MATRIX =
      question(
          List.of(Reading.FIRST_BUYER, Reading.HEADER),
          // B H
          clue("! .", "it is the only row", f -> f.table.height() == 1),
          clue(". !", "it is marked as a header", f -> f.cornered || f.is(Origin.HEADED)),
          clue(". !", "it holds names", FirstRow::hasLabels),
          clue("! .", "it holds no distinct numbers", f -> !FirstRow.mayBeLabels(f)),
          clue("1 2", "it starts with a heading", f -> Headings.isCorner(f.top.cell(0))),
          clue("1 2", "it counts the columns", FirstRow::countsAboveBits),
          clue("2 2", "its numbers stand apart", f -> f.standApart(f.top.labels(), f.body)),
          clue("2 1", "its numbers could be labels", FirstRow::ascends),
          clue("! .", "it is like the rows below", f -> true));

  /** The first column of a matrix, below any header. */
  static final Question LEFT_OF_MATRIX =
      question(
          List.of(Reading.FIRST_ITEM, Reading.ROW_NAMES),
          // I R
          clue(". !", "it has no heading", f -> f.cornered),
          clue(". !", "it holds names, or is headed so", Facts::hasRowLabels),
          clue("2 1", "though it may count two rows", Facts::mayCountTwoRows),
          clue("! .", "it holds no distinct numbers", f -> !f.mayBeLabels(f.data.column(0))),
          clue("1 2", "it counts the rows", Facts::countsBesideBits),
          clue("2 1", "the format was given", f -> f.calledMatrix && f.headsStandApart()),
          clue("2 2", "its numbers stand apart", Facts::headsStandApart),
          clue("2 1", "its numbers could be labels", Facts::headsMayBeLabels),
          clue("! .", "it is like the others", f -> true));

  private Evidence() {}

  private static Question question(List<Reading> readings, Clue... clues) {
    return new Question(readings, List.of(clues));
  }

  private static Clue clue(String marks, String words, Predicate<Facts> test) {
    return new Clue(marks, words, test);
  }
}
