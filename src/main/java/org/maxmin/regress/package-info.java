/** Checks heuristics against their guarantees, the optimum and a stored baseline. */
@NullMarked
package org.maxmin.regress;

import org.jspecify.annotations.NullMarked;
