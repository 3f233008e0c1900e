/** A game as a figure or a page. */
@NullMarked
package org.maxmin.picture.internal;

import org.jspecify.annotations.NullMarked;
