/** The polynomial algorithm of Eden, Feige and Feldman, which sells more than half the items. */
@NullMarked
package org.maxmin.heuristic.pathcover;

import org.jspecify.annotations.NullMarked;
