/** Clauses, and the SAT solvers and files that take them. */
@NullMarked
package org.maxmin.solver.sat;

import org.jspecify.annotations.NullMarked;
