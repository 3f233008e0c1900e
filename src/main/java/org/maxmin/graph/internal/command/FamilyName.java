package org.maxmin.graph.internal.command;

import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;

/** The families as the command line names them, with the numbers that each takes. */
public enum FamilyName {
  HEXAGON("", 0, 0),
  FANO("", 0, 0),
  CYCLE("N", 1, 1),
  COMPLETE("BUYERS [ITEMS]", 1, 2),
  CROWN("N", 1, 1),
  HYPERCUBE("DIMENSION", 1, 1),
  GRID("ROWS [COLUMNS]", 1, 2),
  LCF("'[SHIFT,...]^REPEATS'", 2, Integer.MAX_VALUE),
  CIRCULANT("N OFFSET...", 2, Integer.MAX_VALUE),
  PLANE("ORDER", 1, 1),
  THREE_BLOCK("D", 1, 1),
  TIGHT("DEGREE", 1, 1),
  TRAP("N", 1, 1),
  DOUBLING("LEVEL", 1, 1),
  KINDS("BASE [COPIES...]", 0, Integer.MAX_VALUE),
  INCLUSION("N K B [COPIES]", 3, 4),
  REGULAR("N DEGREE", 2, 2),
  PLANTED("N EDGES", 2, 2);

  private static final Pattern LCF_CODE = Pattern.compile("\\[([^]]*)] *(?:\\^? *([0-9]+))?");

  private final String usage;
  private final int fewest;
  private final int most;

  FamilyName(String usage, int fewest, int most) {
    this.usage = usage;
    this.fewest = fewest;
    this.most = most;
  }

  static FamilyName named(String name) {
    List<String> names = Arrays.stream(values()).map(FamilyName::toString).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(
          "no family is called '" + name + "'; there are " + String.join(", ", names));
    }
    return values()[index];
  }

  boolean random() {
    return this == REGULAR || this == PLANTED;
  }

  Graph make(List<String> words, long seed, InputStream in) {
    if (this == KINDS && words.isEmpty()) {
      throw misused("the base is missing");
    }
    int[] numbers = numbers(String.join(" ", words.subList(this == KINDS ? 1 : 0, words.size())));
    return switch (this) {
      case HEXAGON -> Families.cycle(3).withName("hexagon");
      case FANO -> Families.plane(2).withName("fano");
      case CYCLE -> Families.cycle(numbers[0]);
      case COMPLETE -> Families.complete(numbers[0], numbers[numbers.length - 1]);
      case CROWN -> Families.crown(numbers[0]);
      case HYPERCUBE -> Families.hypercube(numbers[0]);
      case GRID -> Families.grid(numbers[0], numbers[numbers.length - 1]);
      case LCF -> Families.lcf(numbers[0], afterFirst(numbers));
      case CIRCULANT -> Families.circulant(numbers[0], afterFirst(numbers));
      case PLANE -> Families.plane(numbers[0]);
      case THREE_BLOCK -> Families.threeBlock(numbers[0]);
      case TIGHT -> Families.tight(numbers[0]);
      case TRAP -> Families.trap(numbers[0]);
      case DOUBLING -> Families.doubling(numbers[0]);
      case KINDS -> KindsBase.make(words.get(0), numbers, in);
      case INCLUSION ->
          numbers.length == 3
              ? Families.inclusion(numbers[0], numbers[1], numbers[2])
              : Families.inclusion(numbers[0], numbers[1], numbers[2], numbers[3]);
      case REGULAR -> Families.randomRegular(numbers[0], numbers[1], seed);
      case PLANTED -> Families.planted(numbers[0], numbers[1], seed);
    };
  }

  private static int[] afterFirst(int[] numbers) {
    return Arrays.copyOfRange(numbers, 1, numbers.length);
  }

  int[] numbers(String text) {
    // Codes copied from a typeset page have a real minus sign.
    String plain = text.replace('−', '-').strip();
    int[] numbers =
        Pattern.compile("[\\s,]+")
            .splitAsStream(this == LCF ? repeatsThenShifts(plain) : plain)
            .filter(word -> !word.isEmpty())
            .mapToInt(this::number)
            .toArray();
    if (numbers.length < fewest || numbers.length > most) {
      throw misused("wrong count of numbers");
    }
    return numbers;
  }

  private String repeatsThenShifts(String text) {
    Matcher code = LCF_CODE.matcher(text);
    if (!code.matches()) {
      throw misused("'" + text + "' is no LCF code");
    }
    return (code.group(2) == null ? "1" : code.group(2)) + " " + code.group(1);
  }

  private int number(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException notAnInt) {
      throw misused(
          "'" + word + (word.matches("-?\\d+") ? "' is too large" : "' is no whole number"));
    }
  }

  private BadInputException misused(String cause) {
    return new BadInputException((cause + "; write: generate " + this + " " + usage).strip());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
