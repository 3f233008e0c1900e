/** What census and hunt share: solving graph after graph, and telling graphs apart. */
@NullMarked
package org.maxmin.explore.internal;

import org.jspecify.annotations.NullMarked;
