/** The search that builds orders from their end and learns lemmas over sets of items. */
@NullMarked
package org.maxmin.solver.suffix;

import org.jspecify.annotations.NullMarked;
