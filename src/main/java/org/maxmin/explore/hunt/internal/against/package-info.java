/** Hunts for a graph on which one heuristic does badly. */
@NullMarked
package org.maxmin.explore.hunt.internal.against;

import org.jspecify.annotations.NullMarked;
