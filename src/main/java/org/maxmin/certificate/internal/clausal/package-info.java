/** Checks refutations of clauses, in DRAT and LRAT. It knows nothing of graphs or solvers. */
@NullMarked
package org.maxmin.certificate.internal.clausal;

import org.jspecify.annotations.NullMarked;
