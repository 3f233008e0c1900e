/** Numbered entries under a declared size: Matrix Market, alist and PACE. */
@NullMarked
package org.maxmin.io.internal.sparse;

import org.jspecify.annotations.NullMarked;
