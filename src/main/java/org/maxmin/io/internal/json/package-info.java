/** Graphs and tables in JSON. */
@NullMarked
package org.maxmin.io.internal.json;

import org.jspecify.annotations.NullMarked;
