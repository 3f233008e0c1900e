/** What the searches for bad graphs share: classes of graphs, and solving many graphs in turn. */
@NullMarked
package org.maxmin.explore;

import org.jspecify.annotations.NullMarked;
