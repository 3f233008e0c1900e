/** The outer maximum by counterexamples: a SAT solver proposes orders, an adversary cuts them. */
@NullMarked
package org.maxmin.solver.refine;

import org.jspecify.annotations.NullMarked;
