/** Hunts among graphs that are built from a group, a small base and copies. */
@NullMarked
package org.maxmin.explore.hunt.internal.structured;

import org.jspecify.annotations.NullMarked;
