/** Edge lists, matrices and adjacency lists. {@code Evidence} tells them apart. */
@NullMarked
package org.maxmin.io.internal.table;

import org.jspecify.annotations.NullMarked;
