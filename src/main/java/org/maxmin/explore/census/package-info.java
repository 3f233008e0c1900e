/** Solves every graph of a stream or of a generated class, and tallies the values. */
@NullMarked
package org.maxmin.explore.census;

import org.jspecify.annotations.NullMarked;
