package org.maxmin.explore.census;

import java.util.Objects;

/** One finished shard of a job; shards are numbered from 0, as genbg does. */
public record Shard(Job job, int number, Totals totals) {
  public Shard {
    Objects.requireNonNull(totals);
    Objects.checkIndex(number, job.shards());
  }

  public String toJson() {
    return ShardFolder.JSON.write(this);
  }

  /** The shard in a text; a fault is reported under the name of its source. */
  public static Shard fromJson(String source, String json) {
    return ShardFolder.JSON.read(source, json, Shard.class);
  }
}
