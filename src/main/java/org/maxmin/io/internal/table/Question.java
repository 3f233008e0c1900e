package org.maxmin.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxmin.io.internal.Doubt;
import org.maxmin.io.internal.Flag;
import org.maxmin.io.internal.ForeignFormats;
import org.maxmin.io.internal.Source;

/**
 * Weighs the readings of a table against its clues, which {@link Evidence} lists.
 *
 * <p>Each reading that the flags allow gets its mark from the first clue that holds and has one for
 * it. The best reading is taken, and those one mark behind draw a warning. Equals are refused. An
 * extension chooses among these close readings, and never against the content.
 */
record Question(List<Reading> readings, List<Clue> clues) {
  private static final String MARKS = "-0123!";
  private static final int UNSUPPORTED = MARKS.indexOf('0');
  private static final int CERTAIN = MARKS.indexOf('!');

  /** Something seen in a table, with a mark or a dot for each reading. */
  record Clue(String marks, String words, Predicate<Facts> test) {}

  private record Mark(Reading reading, int weight, String words) {}

  /** The reading of the subject, where {@code hint} is the format that the extension suggests. */
  Reading answer(Source source, Facts facts, long line, String subject, @Nullable Flag hint) {
    List<Reading> open =
        readings.stream().filter(one -> one.flags.stream().allMatch(source::allows)).toList();
    if (open.size() == 1) {
      return open.get(0);
    }
    List<Mark> marks = marks(open, facts);
    Mark best = marks.get(0);
    if (best.weight() == CERTAIN) {
      return best.reading();
    }
    ForeignFormats.refuseByExtension(source);
    int least = Math.max(best.weight() - 1, UNSUPPORTED + 1);
    List<Mark> close = marks.stream().filter(m -> m.equals(best) || m.weight() >= least).toList();
    List<Mark> hinted = close.stream().filter(mark -> mark.reading().flag() == hint).toList();
    List<Mark> running = hinted.isEmpty() ? close : hinted;
    Mark taken = running.get(0);
    if (running.size() > 1 && running.get(1).weight() == taken.weight()) {
      String names = join(running, mark -> mark.reading().words, " or ");
      String what = subject + " may be " + names + " (" + join(running, Mark::words, "; ") + ")";
      throw new Doubt(line, what, running.stream().map(m -> flags(source, m, running)).toList());
    }
    List<List<Flag>> others = new ArrayList<>();
    for (Mark other : close) {
      if (!other.equals(taken) && (hinted.isEmpty() || other.weight() > taken.weight())) {
        others.add(flags(source, other, close));
      }
    }
    if (hint != null && hinted.isEmpty() && source.allows(hint)) {
      others.add(List.of(hint));
    }
    String what = "read " + subject + " as " + taken.reading().words;
    source.suspect(line, what + " (" + taken.words() + ")", others);
    return taken.reading();
  }

  /** The marks of the open readings, the best first. */
  private List<Mark> marks(List<Reading> open, Facts facts) {
    List<Mark> marks = new ArrayList<>();
    List<Reading> unmarked = new ArrayList<>(open);
    for (Clue clue : clues) {
      List<Mark> given =
          unmarked.stream()
              .map(one -> new Mark(one, weight(clue, one), clue.words()))
              .filter(mark -> mark.weight() >= 0)
              .toList();
      if (!given.isEmpty() && clue.test().test(facts)) {
        marks.addAll(given);
        given.forEach(mark -> unmarked.remove(mark.reading()));
        if (given.stream().anyMatch(mark -> mark.weight() == CERTAIN)) {
          break;
        }
      }
    }
    marks.sort(Comparator.comparing(Mark::weight).reversed().thenComparing(Mark::reading));
    return marks;
  }

  private int weight(Clue clue, Reading reading) {
    return MARKS.indexOf(clue.marks().charAt(2 * readings.indexOf(reading)));
  }

  /** The fewest flags that single out one of these readings. */
  private static List<Flag> flags(Source source, Mark mark, List<Mark> among) {
    Flag first = mark.reading().flag();
    Stream<Mark> alike = among.stream().filter(other -> other.reading().flag() == first);
    boolean shared = alike.filter(other -> other.weight() >= mark.weight()).count() > 1;
    Stream<Flag> needed = shared ? mark.reading().flags.stream() : Stream.of(first);
    return needed.filter(flag -> !source.told(flag)).toList();
  }

  private static String join(List<Mark> marks, Function<Mark, String> part, String between) {
    return String.join(between, marks.stream().map(part).distinct().toList());
  }
}
