/** The regress command, its options and its reports. */
@NullMarked
package org.maxmin.regress.internal.command;

import org.jspecify.annotations.NullMarked;
