/** What all commands share: streams, exit codes, limits, and graphs in and out. */
@NullMarked
package org.maxmin.internal.command;

import org.jspecify.annotations.NullMarked;
