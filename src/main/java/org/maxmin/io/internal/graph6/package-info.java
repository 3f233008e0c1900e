/** nauty's graph6 and sparse6. */
@NullMarked
package org.maxmin.io.internal.graph6;

import org.jspecify.annotations.NullMarked;
