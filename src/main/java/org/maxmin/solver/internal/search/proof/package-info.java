/** The log of the search's lemmas, and the certificate lines made from it. */
@NullMarked
package org.maxmin.solver.internal.search.proof;

import org.jspecify.annotations.NullMarked;
