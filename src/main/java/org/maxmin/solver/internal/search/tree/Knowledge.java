package org.maxmin.solver.internal.search.tree;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import org.jspecify.annotations.Nullable;
import org.maxmin.solver.internal.search.lemma.LemmaStore;
import org.maxmin.solver.internal.search.lemma.Symmetry;
import org.maxmin.solver.internal.search.proof.ProofLog;
import org.maxmin.solver.internal.search.sets.SetGraph;

/**
 * What all threads that search one graph share.
 *
 * @param busy the hashes of the sets of items that some thread is working on; absent when one
 *     thread works alone
 */
public record Knowledge(
    SetGraph graph,
    Set<Rule> rules,
    LemmaStore lemmas,
    @Nullable Symmetry symmetry,
    @Nullable ProofLog proof,
    @Nullable AtomicLongArray busy) {}
