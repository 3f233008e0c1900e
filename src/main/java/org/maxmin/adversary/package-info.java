/** The inner minimum: the worst arrivals against one order. */
@NullMarked
package org.maxmin.adversary;

import org.jspecify.annotations.NullMarked;
