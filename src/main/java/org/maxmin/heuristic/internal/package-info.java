/** Peeling, and the local search that improves on it. */
@NullMarked
package org.maxmin.heuristic.internal;

import org.jspecify.annotations.NullMarked;
