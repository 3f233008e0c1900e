/** The search for long runs of small graphs. */
@NullMarked
package org.maxmin.solver.suffix;

import org.jspecify.annotations.NullMarked;
