/** The one interface of all engines, and what they share while they run. */
@NullMarked
package org.maxmin.solver.internal.engine;

import org.jspecify.annotations.NullMarked;
