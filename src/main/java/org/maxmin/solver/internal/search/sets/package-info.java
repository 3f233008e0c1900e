/** Sets of vertices as words of bits, and the graph in that form. */
@NullMarked
package org.maxmin.solver.internal.search.sets;

import org.jspecify.annotations.NullMarked;
