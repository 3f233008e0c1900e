package org.maxmin.solver.suffix;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;

/**
 * What all threads that search one graph share.
 *
 * @param busy the sets of items that some thread is working on, each at its hash; absent when one
 *     thread works alone
 */
record Knowledge(
    Set<Rule> rules,
    LemmaStore lemmas,
    @Nullable Symmetry symmetry,
    @Nullable ProofLog proof,
    @Nullable AtomicLongArray busy) {}
