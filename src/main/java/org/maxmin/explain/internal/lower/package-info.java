/** Arguments that some order sells so many items. */
@NullMarked
package org.maxmin.explain.internal.lower;

import org.jspecify.annotations.NullMarked;
