package org.maxmin.solver;

/**
 * What the certificate of a solve proves. Its lower bound is the solution's, unless a limit left
 * too little time for the hints of format 2.
 */
public record Certified(int format, int lower, int upper) {}
