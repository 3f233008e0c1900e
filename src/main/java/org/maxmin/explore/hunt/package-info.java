/** Builds a graph that forces a given loss, or proves that there is none. */
@NullMarked
package org.maxmin.explore.hunt;

import org.jspecify.annotations.NullMarked;
