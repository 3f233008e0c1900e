/** The command that proposes an order, and its reports. */
@NullMarked
package org.maxmin.heuristic.internal.command;

import org.jspecify.annotations.NullMarked;
