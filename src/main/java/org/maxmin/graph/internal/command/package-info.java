/** The command that generates graphs. */
@NullMarked
package org.maxmin.graph.internal.command;

import org.jspecify.annotations.NullMarked;
