/** The explain command. */
@NullMarked
package org.maxmin.explain.internal.command;

import org.jspecify.annotations.NullMarked;
