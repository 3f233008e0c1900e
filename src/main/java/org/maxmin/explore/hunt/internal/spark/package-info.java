/** A hunt whose cubes are decided on a Spark cluster. */
@NullMarked
package org.maxmin.explore.hunt.internal.spark;

import org.jspecify.annotations.NullMarked;
