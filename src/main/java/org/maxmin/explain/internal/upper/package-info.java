/** Arguments that no order sells more than so many items. */
@NullMarked
package org.maxmin.explain.internal.upper;

import org.jspecify.annotations.NullMarked;
