/** The claims of the paper, each with a computation that could refute it. */
@NullMarked
package org.maxmin.paper;

import org.jspecify.annotations.NullMarked;
