/** The outer maximum: one solver and one result type over all engines. */
@NullMarked
package org.maxmin.solver;

import org.jspecify.annotations.NullMarked;
