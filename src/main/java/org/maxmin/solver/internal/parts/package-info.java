/** Takes a graph apart: into parts, whose values add up, and pieces, whose losses do. */
@NullMarked
package org.maxmin.solver.internal.parts;

import org.jspecify.annotations.NullMarked;
