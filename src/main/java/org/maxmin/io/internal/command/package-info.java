/** The command that converts graphs. */
@NullMarked
package org.maxmin.io.internal.command;

import org.jspecify.annotations.NullMarked;
