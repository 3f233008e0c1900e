/** The search engine: it builds orders from their end and learns lemmas about sets of items. */
@NullMarked
package org.maxmin.solver.internal.search;

import org.jspecify.annotations.NullMarked;
