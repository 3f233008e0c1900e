package org.maxmin.regress;

/** What is proven about a number of items sold. */
public record Range(int lower, int upper) {
  public boolean exact() {
    return lower == upper;
  }

  @Override
  public String toString() {
    return exact() ? Integer.toString(lower) : lower + ".." + upper;
  }
}
