/** The flags that census and hunt share. */
@NullMarked
package org.maxmin.explore.internal.command;

import org.jspecify.annotations.NullMarked;
