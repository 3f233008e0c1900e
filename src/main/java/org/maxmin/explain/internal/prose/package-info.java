/** Sentences about a graph, as plain text and as LaTeX. */
@NullMarked
package org.maxmin.explain.internal.prose;

import org.jspecify.annotations.NullMarked;
