/** Loads OR-Tools, and runs its solver CP-SAT under the limits. */
@NullMarked
package org.maxmin.internal.cpsat;

import org.jspecify.annotations.NullMarked;
