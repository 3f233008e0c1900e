/** One thread's walk through the suffixes of all orders. */
@NullMarked
package org.maxmin.solver.internal.search.tree;

import org.jspecify.annotations.NullMarked;
