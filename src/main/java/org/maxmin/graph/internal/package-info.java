/** Work on graphs that is no part of the API. */
@NullMarked
package org.maxmin.graph.internal;

import org.jspecify.annotations.NullMarked;
