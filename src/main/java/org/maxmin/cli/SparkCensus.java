package org.maxmin.cli;

import org.maxmin.explore.census.internal.spark.SparkJob;

/** The main class for spark-submit: a census with one task for each shard. */
public final class SparkCensus {
  private SparkCensus() {}

  public static void main(String[] args) {
    Main.runAlone(new SparkJob(), args);
  }
}
