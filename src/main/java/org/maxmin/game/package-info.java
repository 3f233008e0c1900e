/** Orders, arrivals, greedy play, exact fractions, limits and progress. */
@NullMarked
package org.maxmin.game;

import org.jspecify.annotations.NullMarked;
