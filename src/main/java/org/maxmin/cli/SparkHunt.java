package org.maxmin.cli;

import org.maxmin.explore.hunt.internal.spark.SparkHuntJob;

/** The main class for spark-submit: a hunt with one task for each cube. */
public final class SparkHunt {
  private SparkHunt() {}

  public static void main(String[] args) {
    Main.runAlone(SparkHuntJob.command(), args);
  }
}
