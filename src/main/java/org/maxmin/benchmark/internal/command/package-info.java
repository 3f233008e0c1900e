/** The benchmark command, its options and its reports. */
@NullMarked
package org.maxmin.benchmark.internal.command;

import org.jspecify.annotations.NullMarked;
