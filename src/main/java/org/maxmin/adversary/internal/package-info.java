/** The exact adversary in plain Java, and the hints that let a checker follow it. */
@NullMarked
package org.maxmin.adversary.internal;

import org.jspecify.annotations.NullMarked;
