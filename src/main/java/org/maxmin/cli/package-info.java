/** Commands that parse, call and print. */
@NullMarked
package org.maxmin.cli;

import org.jspecify.annotations.NullMarked;
