/** Tools that work on any graph within limits. */
@NullMarked
package org.maxmin.game.internal;

import org.jspecify.annotations.NullMarked;
