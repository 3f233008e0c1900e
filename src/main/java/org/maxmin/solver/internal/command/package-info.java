/** The command that solves a graph, and its report. */
@NullMarked
package org.maxmin.solver.internal.command;

import org.jspecify.annotations.NullMarked;
