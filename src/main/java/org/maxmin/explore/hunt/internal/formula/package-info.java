/** The formula of a hunt, as docs/hunt-proofs.md argues it. It knows no solver. */
@NullMarked
package org.maxmin.explore.hunt.internal.formula;

import org.jspecify.annotations.NullMarked;
