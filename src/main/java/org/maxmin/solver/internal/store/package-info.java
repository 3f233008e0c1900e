/** What a solve puts on disk: certificates, checkpoints and waiting proofs. */
@NullMarked
package org.maxmin.solver.internal.store;

import org.jspecify.annotations.NullMarked;
