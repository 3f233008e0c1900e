/** What the search has proven, kept for reuse, also up to symmetry. */
@NullMarked
package org.maxmin.solver.internal.search.lemma;

import org.jspecify.annotations.NullMarked;
