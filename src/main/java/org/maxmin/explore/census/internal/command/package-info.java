/** The census command, its options and its reports. */
@NullMarked
package org.maxmin.explore.census.internal.command;

import org.jspecify.annotations.NullMarked;
