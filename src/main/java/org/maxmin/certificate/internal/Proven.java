package org.maxmin.certificate.internal;

/** The bounds that the lines of one part prove, and how many steps that took. */
public record Proven(int lower, int upper, long steps) {
  public Proven plus(Proven other) {
    return new Proven(lower + other.lower, upper + other.upper, steps + other.steps);
  }
}
