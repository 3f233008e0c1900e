/** Ways to order items without solving the game. */
@NullMarked
package org.maxmin.heuristic;

import org.jspecify.annotations.NullMarked;
