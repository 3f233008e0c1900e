/** The folder that proves that a hunt has no find, and its checker. It knows no solver. */
@NullMarked
package org.maxmin.explore.hunt.internal.proof;

import org.jspecify.annotations.NullMarked;
