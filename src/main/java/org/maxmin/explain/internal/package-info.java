/** Finds the shortest argument for the value of a graph. */
@NullMarked
package org.maxmin.explain.internal;

import org.jspecify.annotations.NullMarked;
