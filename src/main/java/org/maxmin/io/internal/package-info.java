/** What all readers share: the file, its text, the graph under construction, and doubts. */
@NullMarked
package org.maxmin.io.internal;

import org.jspecify.annotations.NullMarked;
