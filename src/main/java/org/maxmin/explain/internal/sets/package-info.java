/** Sets of up to 64 items: their symmetries, and the matchings that starve them. */
@NullMarked
package org.maxmin.explain.internal.sets;

import org.jspecify.annotations.NullMarked;
