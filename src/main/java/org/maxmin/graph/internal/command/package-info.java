/** The commands that generate and convert graphs. */
@NullMarked
package org.maxmin.graph.internal.command;

import org.jspecify.annotations.NullMarked;
