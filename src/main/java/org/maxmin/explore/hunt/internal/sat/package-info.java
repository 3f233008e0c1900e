/** Decides a goal with a SAT solver, built in or outside. */
@NullMarked
package org.maxmin.explore.hunt.internal.sat;

import org.jspecify.annotations.NullMarked;
