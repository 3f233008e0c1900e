/** The command that reproduces the paper's claims, and its table. */
@NullMarked
package org.maxmin.paper.internal.command;

import org.jspecify.annotations.NullMarked;
