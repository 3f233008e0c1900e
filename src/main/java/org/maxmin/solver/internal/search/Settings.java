package org.maxmin.solver.internal.search;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.maxmin.solver.internal.search.tree.Rule;

/**
 * What a {@link Search} may spend, and what it must keep.
 *
 * @param format the certificate format in which to keep a proof, or {@link #NO_PROOF}
 * @param scratch the folder in which a long proof may wait to be written
 * @param checkpoint a folder of its own, in which to save lemmas and proof and from which to go on
 * @param without the rules to leave out
 */
public record Settings(
    long lemmaBytes, int format, Path scratch, @Nullable Path checkpoint, Set<Rule> without) {
  public static final int NO_PROOF = 0;

  /** No proof, no checkpoint, and every rule. */
  public static Settings plain(long lemmaBytes) {
    return new Settings(lemmaBytes, NO_PROOF, Path.of(""), null, Set.of());
  }

  Set<Rule> rules() {
    Set<Rule> rules = EnumSet.allOf(Rule.class);
    rules.removeAll(without);
    if (format == 1) {
      rules.removeAll(Set.of(Rule.PEELING, Rule.KINDS));
    } else if (format == 2 || checkpoint != null) {
      rules.add(Rule.PEELING);
    }
    return rules;
  }
}
