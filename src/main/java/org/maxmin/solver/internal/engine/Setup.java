package org.maxmin.solver.internal.engine;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.game.Limits;
import org.maxmin.solver.internal.search.Settings;
import org.maxmin.solver.internal.search.tree.Rule;
import org.maxmin.solver.internal.store.Checkpoint;

/**
 * What an engine may spend, and what it must keep.
 *
 * @param without the search's rules to leave out
 * @param format the certificate format in which to keep proofs, or {@link #NO_PROOFS}
 * @param scratch the folder in which proofs may wait
 */
public record Setup(
    Limits limits,
    long lemmaBytes,
    Set<Rule> without,
    int format,
    Path scratch,
    @Nullable Checkpoint checkpoint) {
  public static final int NO_PROOFS = Settings.NO_PROOF;

  public Setup withoutProofs() {
    return new Setup(limits, lemmaBytes, without, NO_PROOFS, scratch, null);
  }

  Settings forSearch(long bytes, @Nullable Path folder) {
    return new Settings(bytes, format, scratch, folder, without);
  }
}
