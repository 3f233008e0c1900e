/** Hunts that fill a proof folder, whole sizes or cube by cube. */
@NullMarked
package org.maxmin.explore.hunt.internal.prover;

import org.jspecify.annotations.NullMarked;
