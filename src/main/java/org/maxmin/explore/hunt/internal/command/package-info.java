/** The hunt command, its options and its reports. */
@NullMarked
package org.maxmin.explore.hunt.internal.command;

import org.jspecify.annotations.NullMarked;
