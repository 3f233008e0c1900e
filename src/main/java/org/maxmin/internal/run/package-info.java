/** Running work under limits: on threads, in other programs, and until it has to stop. */
@NullMarked
package org.maxmin.internal.run;

import org.jspecify.annotations.NullMarked;
