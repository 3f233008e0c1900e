/** The command that evaluates an order, and its reports. */
@NullMarked
package org.maxmin.adversary.internal.command;

import org.jspecify.annotations.NullMarked;
